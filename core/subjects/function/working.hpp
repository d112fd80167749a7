#pragma once

#include "subjects/function/fields.hpp"

namespace hashlab {

// The selected key's way to its slot: word to number, then the method's own working.
JsonObject describeWorking(const FunctionSetup& setup);

}  // namespace hashlab

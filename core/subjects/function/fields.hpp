#pragma once

#include <vector>

#include "subjects/function/algorithm/studied_function.hpp"

namespace hashlab {

struct FunctionSetup {
  StudiedFunction function;
  WordCode code = WordCode::Bytes;
  std::vector<Entry> entries;  // distinct, and at least one
  Key selected;
  // The selected key as typed, if that was as bit fields.
  std::string packing;
  std::uint64_t radix = 0;
  std::size_t badKeys = 0;
  std::uint64_t draw = 1;
};

std::vector<Field> functionFields();
FunctionSetup readFunctionSetup(Scenario& scenario);

// The selected key's way to its slot: word to number, then the method's own working.
JsonObject describeWorking(const FunctionSetup& setup);

}  // namespace hashlab

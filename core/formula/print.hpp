#pragma once

#include <span>
#include <string>
#include <vector>

#include "formula/tree.hpp"

namespace hashlab {

// With brackets round every operation that is the operand of another.
std::string printReading(const Tree& tree);

// With numbers for names and only the brackets that a reader needs. `results` holds every node's value;
// a node that is `done` is shown as its value.
std::string printStep(const Tree& tree, std::span<const Number> results, const std::vector<bool>& done);

// As a line of working shows it: a fraction is a cut decimal.
std::string printNumber(const Number& value);

// At most four lines: the formula with its numbers, the last two operations, and the value.
// `results` holds every node's value.
std::vector<std::string> workingOf(const Tree& tree, std::span<const Number> results);

}  // namespace hashlab

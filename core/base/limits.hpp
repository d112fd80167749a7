#pragma once

#include <cstddef>
#include <cstdint>

// Every bound on input and work, listed in docs/reference/limits.md. A release may raise one, never lower it.
namespace hashlab::limits {

// Any scenario
constexpr std::size_t fieldBytes = 32'000'000;
constexpr std::uint64_t sliceEffort = 1'500'000'000;
constexpr std::size_t fixes = 4;
constexpr std::size_t fixBytes = 100'000;
constexpr std::size_t jsonNesting = 50;

// Formulas and keys
constexpr std::size_t formulaLength = 1'000;
constexpr std::size_t formulaNesting = 50;
constexpr std::size_t numberBits = 4'096;
constexpr std::size_t formulaNodes = 2'000;
constexpr std::int64_t rootDegree = 10;
constexpr std::size_t valueTableKeys = 100'000;

// Practice
constexpr std::size_t questions = 500;
constexpr std::size_t operationQuestions = 20;
constexpr std::uint32_t exerciseSlots = 31;

}  // namespace hashlab::limits

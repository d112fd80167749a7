#include "subjects/family/algorithm/family_batch.hpp"

#include <array>

namespace hashlab {
namespace {

// A value that is no machine integer has no range, so a usable batch never reads this 0.
std::int64_t onMachine(const Number& number) { return number.toInt64().value_or(0); }

std::vector<std::optional<Range>> rangesOf(const std::vector<Key>& keys, const ParameterSpace& space) {
  std::vector<std::optional<Range>> ranges(space.constants.size());
  for (std::size_t index = 0; index < ranges.size(); ++index) ranges[index] = rangeOf(space.constants[index]);
  std::optional<Range>& codes = ranges[Formula::keyIndex] = rangeOf(keys[0].code);
  for (const Key& key : keys) codes = widened(codes, key.code);
  for (const Parameter& parameter : space.parameters) {
    std::optional<Range>& range = ranges[parameter.valueIndex] = rangeOf(parameter.at(0));
    for (const Parameter::Run& run : parameter.runs) {
      range = widened(widened(range, run.first), run.first + run.step * Number(run.count - 1));
      if (!run.step.isInteger()) range.reset();
    }
  }
  return ranges;
}

}  // namespace

FamilyBatch::FamilyBatch(const Tree& program, const std::vector<Key>& keys, const ParameterSpace& space,
                         std::uint32_t size)
    : keys_(keys),
      space_(space),
      size_(size),
      ranges_(rangesOf(keys, space)),
      byKey_(program, ranges_, keys.size()),
      byFunction_(program, ranges_, mostFunctions) {
  std::vector<std::int64_t> codes(keys.size());
  for (std::size_t key = 0; key < keys.size(); ++key) codes[key] = onMachine(keys[key].code);
  byKey_.set(Formula::keyIndex, codes);
}

std::optional<std::size_t> FamilyBatch::ofFunction(std::uint32_t function, std::span<std::uint32_t> slots) {
  // As on an odometer, the slower parameters mostly stay, and with them what the batch has made of them.
  std::uint32_t now = function;
  std::uint32_t before = function_.value_or(0);
  for (std::size_t index = space_.parameters.size(); index-- > 0 && (!function_ || now != before);) {
    const Parameter& parameter = space_.parameters[index];
    const std::int64_t value = onMachine(parameter.at(now % parameter.count));
    byKey_.set(parameter.valueIndex, {&value, 1});
    now /= parameter.count;
    before /= parameter.count;
  }
  function_ = function;
  return byKey_.evaluate(size_, slots);
}

std::optional<std::size_t> FamilyBatch::ofKey(std::size_t key, std::uint32_t first,
                                              std::span<std::uint32_t> slots) {
  std::array<std::int64_t, mostFunctions> values{};
  std::uint32_t period = 1;  // functions in a row that share the parameter's value
  for (std::size_t index = space_.parameters.size(); index-- > 0 && first_ != first;) {
    const Parameter& parameter = space_.parameters[index];
    for (std::uint32_t lane = 0; lane < mostFunctions; ++lane) {
      const bool stays = lane > 0 && (first + lane) % period != 0;
      values[lane] =
          stays ? values[lane - 1] : onMachine(parameter.at((first + lane) / period % parameter.count));
    }
    byFunction_.set(parameter.valueIndex, values);
    period *= parameter.count;
  }
  first_ = first;
  const std::int64_t code = onMachine(keys_[key].code);
  byFunction_.set(Formula::keyIndex, {&code, 1});
  return byFunction_.evaluate(size_, slots);
}

}  // namespace hashlab

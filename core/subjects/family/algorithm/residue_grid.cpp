#include "subjects/family/algorithm/residue_grid.hpp"

#include <algorithm>

#include "base/effort.hpp"
#include "subjects/family/limits.hpp"

namespace hashlab {
namespace {

constexpr std::uint64_t residuesPerSlice = 4'096;
constexpr std::uint64_t evaluationsOfAllKeys = 1'000'000;

// The likeliest last. A number that is named beats one that is implied, and the larger beats the smaller,
// since ((ax + b) mod 6) mod 3 has the values of p = 3 too.
std::vector<std::uint32_t> plausibleModuli(const FormulaFamily& family) {
  std::vector<std::uint32_t> moduli;
  const auto offer = [&](const Number& number) {
    const std::int64_t whole = number.toInt64().value_or(0);
    if (whole < 2 || whole > limits::familyGridModulus) return;
    std::erase(moduli, static_cast<std::uint32_t>(whole));
    moduli.push_back(static_cast<std::uint32_t>(whole));
  };
  for (const Node& node : family.formula().program()) offer(node.constant);
  for (const Number& constant : family.space().constants) offer(constant);
  std::sort(moduli.begin(), moduli.end());
  std::vector<std::uint32_t> named = std::exchange(moduli, {});
  offer(static_cast<std::int64_t>(family.keys().size()));
  for (const Parameter& parameter : family.space().parameters) offer(parameter.at(parameter.count - 1) + 1);
  for (const std::uint32_t modulus : named) offer(modulus);
  return moduli;
}

std::vector<LinearReading> plausibleReadings(const FormulaFamily& family) {
  const std::vector<Parameter>& parameters = family.space().parameters;
  std::vector<LinearReading> readings;
  if (parameters.empty() || parameters.size() > 2) return readings;
  const std::optional first = parameters[0].valueIndex;
  const auto second = parameters.size() == 2 ? std::optional(parameters[1].valueIndex) : std::nullopt;
  for (const std::uint32_t modulus : plausibleModuli(family)) {
    readings.push_back({modulus, second, first});
    readings.push_back({modulus, first, second});
  }
  return readings;
}

}  // namespace

ResidueGrid::ResidueGrid(const FormulaFamily& family, KeyPair pair)
    : family_(family),
      pair_(pair),
      readings_(plausibleReadings(family)),
      stride_(static_cast<std::uint32_t>(
          std::uint64_t{family.count()} * family.keys().size() / evaluationsOfAllKeys + 1)),
      slots_(family.keys().size()) {}

void ResidueGrid::advance() {
  if (finished()) return;
  if (next_ == 0) startReading();
  for (std::uint64_t spent = 0; spent < residuesPerSlice && !finished();) {
    spent += next_ % stride_ == 0 ? slots_.size() : 4;
    if (!place(next_)) {
      readings_.pop_back();
      next_ = 0;
      return;
    }
    ++next_;
    if (effort::callsForPause()) return;
  }
}

std::optional<std::uint32_t> ResidueGrid::firstAt(std::uint32_t r, std::uint32_t s) const {
  if (firsts_.empty() || at(r, s) == 0) return std::nullopt;
  return firsts_[r * reading().modulus + s];
}

void ResidueGrid::startReading() {
  const std::size_t p = reading().modulus;
  cells_.assign(p * p, 0);
  firsts_.assign(p <= limits::familyGridLabels ? p * p : 0, 0);
  constants_ = 0;
  residues_.clear();
  for (const Key& key : family_.keys()) residues_.push_back(static_cast<std::uint32_t>(key.code.residue(p)));
}

bool ResidueGrid::place(std::uint32_t function) {
  const LinearReading& form = reading();
  const std::uint32_t p = form.modulus;
  const std::vector<Number> values = family_.space().valuesOf(function);
  const auto a = static_cast<std::uint32_t>(form.a ? values[*form.a].residue(p) : 1);
  const auto b = static_cast<std::uint32_t>(form.b ? values[*form.b].residue(p) : 0);
  const auto inner = [&](std::size_t key) { return (a * residues_[key] + b) % p; };

  for (const std::size_t key : {pair_.x, pair_.y}) {
    if (family_.value(function, key) != inner(key) % family_.size()) return false;
  }
  if (function % stride_ == 0) {
    family_.values(function, slots_);
    for (std::size_t key = 0; key < slots_.size(); ++key) {
      if (slots_[key] != inner(key) % family_.size()) return false;
    }
  }
  const std::uint32_t cell = inner(pair_.x) * p + inner(pair_.y);
  if (cells_[cell]++ == 0 && !firsts_.empty()) firsts_[cell] = function;
  if (a == 0) ++constants_;
  return true;
}

}  // namespace hashlab

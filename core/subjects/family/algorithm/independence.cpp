#include "subjects/family/algorithm/independence.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "base/effort.hpp"
#include "subjects/family/algorithm/magnitude.hpp"
#include "subjects/family/limits.hpp"

namespace hashlab {
namespace {

constexpr std::size_t valuesPerSlice = 4'096;
constexpr std::size_t readsPerSlice = 200'000;

}  // namespace

Independence::Independence(const Family& family, std::size_t k)
    : family_(family), count_(family.count()), set_(k) {
  const auto keys = static_cast<std::int64_t>(family.keys().size());
  const auto chosen = static_cast<std::int64_t>(k);
  if (chosen > keys) fail("independence", "error.family.k-over-keys", {{"k", k}, {"keys", keys}});
  Number sets = 1;
  for (std::int64_t i = 0; i < chosen; ++i) sets = sets * (keys - i) / (i + 1);
  if (Number(limits::independenceReads) < sets * count_ * chosen ||
      limits::independenceValues < keys * count_) {
    fail("independence", "error.family.too-many-sets",
         {{"k", k},
          {"sets", sizeOf({sets})},
          {"count", count_},
          {"values", limits::independenceValues},
          {"reads", limits::independenceReads}});
  }
  sets_ = sets.toUint64().value_or(0);
  std::iota(set_.begin(), set_.end(), 0);
  slots_.resize(family.keys().size() * count_);
  const Number groups = std::min(Number(family.size()).power(chosen), Number(count_));
  groups_.resize(std::size_t{2} << std::bit_width(groups.toUint64().value_or(1) - 1));
}

void Independence::tabulate() {
  std::vector<std::uint32_t> row(family_.keys().size());
  for (std::size_t spent = 0; spent < valuesPerSlice && tabulated_ < count_; spent += row.size()) {
    family_.values(tabulated_, row);
    for (std::size_t key = 0; key < row.size(); ++key) slots_[key * count_ + tabulated_] = row[key];
    ++tabulated_;
    if (effort::callsForPause()) return;
  }
}

void Independence::nextSet() {
  next_ = 0;
  if (++setsDone_ == sets_) return;
  std::fill(groups_.begin(), groups_.end(), Group{});
  std::size_t place = set_.size() - 1;
  while (set_[place] == family_.keys().size() - set_.size() + place) --place;
  std::iota(set_.begin() + static_cast<std::ptrdiff_t>(place), set_.end(), set_[place] + 1);
}

void Independence::advance() {
  if (tabulated_ < count_) {
    tabulate();
    return;
  }
  for (std::uint32_t left = readsPerSlice / set_.size(); left > 0 && !finished();) {
    const std::uint32_t functions = std::min(left, count_ - next_);
    group(functions);
    left -= functions;
    if (next_ == count_) nextSet();
  }
}

double Independence::progress() const {
  const double tabulated = static_cast<double>(tabulated_) / count_;
  return (tabulated + 9 * static_cast<double>(setsDone_) / static_cast<double>(sets_)) / 10;
}

JsonObject Independence::toJson() const {
  JsonArray keys;
  JsonArray labels;
  JsonArray values;
  for (const std::size_t key : witness_) {
    keys.push(family_.keys()[key].text);
    labels.push(family_.keyLabel(key));
    values.push(slots_[key * count_ + largest_.function]);
  }
  const Number combinations = Number(family_.size()).power(static_cast<std::int64_t>(set_.size()));
  return {{"k", set_.size()},
          {"c", (combinations * largest_.count / count_).toString()},
          {"sets", sets_},
          {"witness",
           JsonObject{{"keys", keys}, {"labels", labels}, {"values", values}, {"count", largest_.count}}}};
}

}  // namespace hashlab

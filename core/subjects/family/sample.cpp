#include "subjects/family/fields.hpp"

#include <algorithm>

#include "base/effort.hpp"
#include "subjects/family/algorithm/magnitude.hpp"
#include "subjects/family/algorithm/sampling.hpp"
#include "subjects/family/limits.hpp"
#include "subjects/family/text.hpp"

namespace hashlab {
namespace {

constexpr double risk = 0.001;  // that the interval misses, half at each end
constexpr std::size_t evaluationsPerSlice = 1'024;
constexpr std::uint64_t keyStream = 0;
constexpr std::uint64_t functionStream = 1;

std::vector<Key> keysToExamine(const Scenario& scenario, const Universe& universe) {
  if (scenario.has("pair")) return readPairKeys(scenario, universe);
  std::vector<Key> keys;
  for (const Number& place : samplePlaces(universe.count, Random::stream(scenario.seed(), keyStream))) {
    keys.push_back(universe.at(place));
  }
  return keys;
}

// The worst of many pairs looks worse than it is. So one sample only picks the pair, which is then
// counted under the whole family, or under a fresh sample.
class SampleJob : public Job {
 public:
  explicit SampleJob(Scenario& scenario)
      : text_(scenario),
        description_(text_.describe(scenario)),
        samples_(static_cast<std::uint32_t>(scenario.integer("samples"))),
        exactCount_(productUpTo(text_.counts(), limits::sampledExactly)),
        trials_(exactCount_.value_or(samples_)),
        keys_(keysToExamine(scenario, text_.universe())),
        random_(Random::stream(scenario.seed(), functionStream)),
        values_(text_.parameters().constants()),
        counts_(keys_.size()),
        scenario_(scenario) {}

  bool advance() override {
    for (std::size_t spent = 0; spent < evaluationsPerSlice && tried_ < trials_;) {
      spent += drawn_ < samples_ ? searchOnce() : confirmOnce();
      if (effort::callsForPause()) break;
    }
    return tried_ == trials_;
  }

  [[nodiscard]] double progress() const override {
    const auto keys = static_cast<double>(keys_.size());
    return (keys * drawn_ + 2.0 * tried_) / (keys * samples_ + 2.0 * trials_);
  }

  [[nodiscard]] JsonObject result() const override {
    const double size = text_.size();
    const double seen = static_cast<double>(collisions_) / trials_;
    const double low = exactCount_ ? seen : confidenceBound(collisions_, trials_, risk / 2, 0);
    // The truly worst pair had no more collisions in the search than the one that was picked.
    const double high = std::max(seen, confidenceBound(counts_.at(worst_), samples_, risk / 2, 1));
    const bool isRefuted = exactCount_ ? collisions_ > trials_ / text_.size() : low * size > 1;
    const JsonObject pair{{"x", x().text},
                          {"y", y().text},
                          {"labels", JsonArray().push(text_.label(x())).push(text_.label(y()))},
                          {"collisions", collisions_},
                          {"trials", trials_},
                          {"exact", exactCount_.has_value()}};
    const JsonObject estimate{{"c", seen * size},     {"low", low * size},
                              {"high", high * size},  {"confidence", 1 - risk},
                              {"samples", samples_},  {"functions", sizeOf(text_.counts())},
                              {"keys", keys_.size()}, {"universe", sizeOf({text_.universe().count})},
                              {"pair", pair}};
    return JsonObject{
        {"universal", isRefuted ? Json(false) : Json()}, {"size", text_.size()}, {"estimate", estimate}}
        .addAll(description_);
  }

 private:
  [[nodiscard]] const Key& x() const { return keys_[worst_.x]; }
  [[nodiscard]] const Key& y() const { return keys_[worst_.y]; }

  void drawFunction() {
    for (const WideParameter& parameter : text_.ranges()) {
      values_[parameter.valueIndex] = parameter.at(drawBelow(random_, parameter.count));
    }
  }

  void takeFunction(std::uint32_t number) {
    for (const WideParameter& parameter : text_.ranges()) {
      const auto count = static_cast<std::uint32_t>(parameter.count.toInt64().value_or(1));
      values_[parameter.valueIndex] = parameter.at(number % count);
      number /= count;
    }
  }

  std::uint32_t slotOf(const Key& key) {
    values_[Formula::keyIndex] = key.code;
    const Number value = text_.formula().evaluate(values_, key.text).floor();
    const auto slot = static_cast<std::uint32_t>(value.residue(text_.size()));
    if (!wasReduced_ && value != slot) {
      wasReduced_ = true;
      scenario_.warn("size", "warning.family.sample-reduced", {{"size", text_.size()}});
    }
    return slot;
  }

  // These two return the number of evaluations.
  std::size_t searchOnce() {
    drawFunction();
    std::vector<std::uint32_t> slots;
    slots.reserve(keys_.size());
    for (const Key& key : keys_) slots.push_back(slotOf(key));
    counts_.add(slots);
    if (++drawn_ == samples_) worst_ = counts_.worst();
    return keys_.size();
  }

  std::size_t confirmOnce() {
    if (exactCount_) {
      takeFunction(tried_);
    } else {
      drawFunction();
    }
    if (slotOf(x()) == slotOf(y())) ++collisions_;
    ++tried_;
    return 2;
  }

  FamilyText text_;
  JsonObject description_;
  std::uint32_t samples_;
  std::optional<std::uint32_t> exactCount_;
  std::uint32_t trials_;
  std::vector<Key> keys_;
  Random random_;
  std::vector<Number> values_;
  PairCounts counts_;
  Scenario& scenario_;
  KeyPair worst_;
  std::uint32_t drawn_ = 0;
  std::uint32_t tried_ = 0;
  std::uint32_t collisions_ = 0;
  bool wasReduced_ = false;
};

}  // namespace

std::unique_ptr<Job> startFamilySample(Scenario& scenario) { return std::make_unique<SampleJob>(scenario); }

}  // namespace hashlab

#include <algorithm>
#include <numeric>

#include "subjects/family/algorithm/size_bound.hpp"
#include "subjects/family/panel.hpp"

namespace hashlab {
namespace {

// One round of the proof to a slice.
class BoundPanel : public FamilyPanel {
 public:
  explicit BoundPanel(const Family& family)
      : family_(family),
        survivors_(family.keys().size()),
        promised_(survivors_.size()),
        wanted_(family.size() > 1 ? std::min(sharpRounds(promised_, family.size()), family.count()) : 0) {
    std::iota(survivors_.begin(), survivors_.end(), 0);
  }

  bool advance(const Verdict& /*verdict*/) override {
    const auto function = static_cast<std::uint32_t>(rounds_.size());
    if (function == wanted_) return true;
    const ShrinkingRound round = shrink(family_, function, survivors_);
    survivors_ = round.buckets[round.kept].keys;
    promised_ = (promised_ - 1) / family_.size() + 1;
    JsonArray buckets;
    for (const auto& bucket : round.buckets)
      buckets.push(JsonObject{{"slot", bucket.slot}, {"keys", bucket.keys}});
    rounds_.push(JsonObject{{"label", family_.label(function)},
                            {"buckets", buckets},
                            {"kept", round.kept},
                            {"promised", promised_}});
    return false;
  }

  [[nodiscard]] double progress() const override {
    return static_cast<double>(rounds_.size()) / (wanted_ + 1);
  }

  [[nodiscard]] JsonObject result(const Verdict& /*verdict*/) const override {
    JsonArray keys;
    for (std::size_t key = 0; key < family_.keys().size(); ++key) keys.push(family_.keyLabel(key));

    return {{"bound", JsonObject{{"lecture", describe(lectureRounds)},
                                 {"sharp", describe(sharpRounds)},
                                 {"keys", keys},
                                 {"rounds", rounds_},
                                 {"witness", JsonArray().push(survivors_[0]).push(survivors_[1])}}}};
  }

 private:
  // With one slot log m is 0, and a single function is universal on any universe.
  [[nodiscard]] Json describe(std::uint32_t (*roundsFor)(std::uint64_t, std::uint32_t)) const {
    if (family_.size() == 1) return {};
    const std::uint64_t rounds = roundsFor(family_.keys().size(), family_.size());
    const std::uint64_t least = rounds * family_.size();
    return JsonObject{{"t", rounds}, {"least", least}, {"met", family_.count() >= least}};
  }

  const Family& family_;
  std::vector<std::size_t> survivors_;
  std::size_t promised_;  // by the pigeonhole principle
  std::uint32_t wanted_;
  JsonArray rounds_;
};

}  // namespace

std::unique_ptr<FamilyPanel> boundPanel(const Family& family) { return std::make_unique<BoundPanel>(family); }

}  // namespace hashlab

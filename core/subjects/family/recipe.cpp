// "Is this family universal, and if not, which pair shows it?"
#include "quiz/understanding.hpp"
#include "subjects/family/algorithm/census.hpp"
#include "subjects/family/fields.hpp"

namespace hashlab {
namespace {

constexpr std::int64_t mostSlots = 4;

class FamilyRecipe final : public Recipe {
 public:
  explicit FamilyRecipe(const Wishes& wishes)
      : Recipe(wishes),
        size_(wishes.given.has("size") ? wishes.given.integer("size")
              : wishes.level == 0      ? 2
                                       : 3),
        keys_(wishes.level == 2 ? 5 : 4),
        // On the hard level |H|/m is no whole number.
        rows_(2 * size_ + (wishes.level == 2 ? 1 : 0), std::vector<std::uint32_t>(keys_)),
        counts_(keys_) {}

  std::vector<std::string_view> draw(Random& random) override {
    // Chosen once, so that both verdicts are as likely.
    if (points.empty()) points = {random.below(2) == 0 ? "tight" : "one-pair"};
    counts_ = PairCounts(keys_);
    for (std::vector<std::uint32_t>& row : rows_) {
      drawRow(random, row);
      counts_.add(row);
    }
    const std::size_t above = counts_.pairsAbove(allowed());
    if (above > 1 || counts_.pairsAbove(allowed() - 1) == 0) return {};
    std::string functions;
    for (std::size_t index = 0; index < rows_.size(); ++index) {
      for (std::size_t earlier = 0; earlier < index; ++earlier) {
        if (rows_[earlier] == rows_[index]) return {};
      }
      if (index > 0) functions += ';';
      for (const std::uint32_t slot : rows_[index]) functions += ' ' + std::to_string(slot);
    }
    set("functions", functions.substr(1));
    set("universe", "1.." + std::to_string(keys_));
    set("size", std::to_string(size_));
    return {above == 0 ? "tight" : "one-pair"};
  }

  [[nodiscard]] std::optional<Solved> solve() const override {
    const KeyPair worst = counts_.worst();
    const std::uint32_t most = counts_.at(worst);
    const bool isUniversal = most <= allowed();
    const JsonObject facts{{"count", rows_.size()}, {"size", size_}, {"allowed", allowed()}, {"most", most}};
    Question witness(0, isUniversal ? "worst" : "witness", "choice", nameOf(worst), facts);
    JsonArray pairs;
    for (std::size_t x = 0; x < keys_; ++x) {
      for (std::size_t y = x + 1; y < keys_; ++y) {
        const JsonObject pair{{"x", x + 1}, {"y", y + 1}, {"collisions", counts_.at({x, y})}};
        if (counts_.at({x, y}) == most) witness.alsoAccept(nameOf({x, y}));
        witness.offer(nameOf({x, y})).explain(nameOf({x, y}), "pair-count", pair);
        pairs.push(pair);
      }
    }
    const std::uint32_t first = counts_.at({0, 1});
    std::vector<std::string> agreeing;
    for (std::size_t index = 0; index < rows_.size(); ++index) {
      if (rows_[index][0] == rows_[index][1]) agreeing.push_back(std::to_string(index + 1));
    }
    Quiz quiz;
    quiz.add(
        Question(0, "collisions", "number", std::to_string(first), {{"x", 1}, {"y", 2}})
            .explain(rows_.size() - first, "counted-apart")
            .because(first == 0 ? "no-row" : "rows", {{"rows", abridged(agreeing)}, {"collisions", first}}));
    quiz.add(Question(0, "allowed", "number", std::to_string(allowed()), facts)
                 .explain(0, "some-collide")
                 .explain(allowed() + (rows_.size() % size_ == 0 ? -1 : 1), "at-most")
                 .because("bound"));
    quiz.add(yesOrNo(0, "universal", isUniversal, isUniversal ? "all-within" : "one-suffices", facts));
    quiz.add(witness.hint("worst").because("worst-pair", {{"x", worst.x + 1}, {"y", worst.y + 1}}));
    const JsonObject solution{
        {"values", rows_}, {"pairs", pairs}, {"allowed", allowed()}, {"universal", isUniversal}};
    return Solved{quiz.toJson(), solution};
  }

  [[nodiscard]] std::vector<Question> understanding(Random& random) const override {
    const auto keys = static_cast<std::int64_t>(keys_);
    const std::uint32_t most = counts_.at(counts_.worst());
    const JsonObject facts{{"keys", keys}, {"count", rows_.size()}, {"size", size_}, {"most", most}};
    const auto each = static_cast<std::int64_t>(2 + random.below(8));
    return {pairChance(random),
            choiceInWords(0, "what-is-drawn", "function-once the-keys function-each-time", facts, random),
            howMany(0, "pairs-to-check", keys * (keys - 1) / 2, facts)
                .explain(keys * (keys - 1), "pairs-twice")
                .explain(keys * keys, "pairs-of-one"),
            howMany(0, "expected-company", each, {{"size", size_}, {"stored", each * size_}})
                .explain(each * size_, "worst-draw"),
            yesOrNo(0, "listed-twice", most <= allowed(), "same-shares", facts)};
  }

 private:
  [[nodiscard]] std::uint32_t allowed() const { return allowedCollisions(rows_.size(), size_); }

  // Of the pair that collides most often, which is under at least one function.
  [[nodiscard]] Question pairChance(Random& random) const {
    const KeyPair pair = counts_.worst();
    const std::size_t collisions = counts_.at(pair);
    const auto share = [&](std::size_t count) {
      return std::to_string(count) + '/' + std::to_string(rows_.size());
    };
    std::vector<Option> options{{share(collisions)}, {share(collisions - 1), "rows-missed"}};
    if (collisions < rows_.size()) options.push_back({share(collisions + 1), "rows-too-many"});
    // So that the right one is not always in the middle.
    if (collisions + 1 < rows_.size() && random.below(2) == 0)
      options[1] = {share(collisions + 2), "rows-too-many"};
    return choiceAmong(
        0, "pair-chance", options,
        {{"x", pair.x + 1}, {"y", pair.y + 1}, {"collisions", collisions}, {"count", rows_.size()}}, random);
  }

  static std::string nameOf(KeyPair pair) {
    return std::to_string(pair.x + 1) + ", " + std::to_string(pair.y + 1);
  }

  // An even spread over the slots, shuffled: few families of other functions are universal.
  void drawRow(Random& random, std::vector<std::uint32_t>& row) const {
    for (std::size_t key = 0; key < keys_; ++key) {
      row[key] = key + 1 < keys_ ? key % size_ : random.below(size_);
      std::swap(row[key], row[random.below(key + 1)]);
    }
  }

  std::uint32_t size_;
  std::size_t keys_;
  std::vector<std::vector<std::uint32_t>> rows_;
  PairCounts counts_;
};

}  // namespace

Topic familyTopic() {
  return {"family", {exerciseSize(mostSlots)}, makeRecipe<FamilyRecipe>, 12, "steps understanding"};
}

}  // namespace hashlab

#include <algorithm>
#include <array>
#include <bit>

#include "quiz/understanding.hpp"
#include "subjects/queue/fields.hpp"

namespace hashlab {
namespace {

struct Sizes {
  std::size_t own, added;
};

// The shapes of binomial queues follow from their sizes, so these sums are sure to carry twice in a row.
// The hard ones also bring three trees of one rank together.
constexpr std::array<std::array<Sizes, 3>, 3> sums{
    {{{{2, 3}, {3, 2}, {6, 2}}}, {{{5, 3}, {3, 5}, {6, 3}}}, {{{7, 3}, {7, 6}, {3, 7}}}}};

class QueueRecipe final : public Recipe {
 public:
  explicit QueueRecipe(const Wishes& wishes) : Recipe(wishes), level_(wishes.level) {
    points = {"double-carry"};
    if (level_ == 2) points.emplace_back("three-trees");
    take("stays");
    take("tie");
  }

  std::vector<std::string_view> draw(Random& random) override {
    const auto [own, added] = sums.at(level_).at(random.below(3));
    const std::vector<std::int64_t> keys = drawDistinct(random, own + added, 20, 99);
    std::string ops = (level_ == 0 ? "insert " : "merge ") + spellNumbers(std::span(keys).subspan(own));
    if (level_ == 2) {
      // The largest key is a leaf.
      const std::int64_t largest = *std::max_element(keys.begin(), keys.end());
      const std::int64_t lowered = 1 + static_cast<std::int64_t>(random.below(50));
      if (lowered >= largest || std::count(keys.begin(), keys.end(), lowered) > 0) return {};
      ops += "; decrease " + spellNumbers(std::array{largest, lowered});
    }
    own_ = own;
    set("initial", spellNumbers(std::span(keys).first(own)));
    set("ops", level_ == 0 ? ops : ops + "; extract-min");
    return points;
  }

  [[nodiscard]] std::vector<Question> understanding(Random& random) const override {
    const std::uint64_t many = 9 + random.below(22);
    std::string binary;
    for (std::uint64_t rest = many; rest > 0; rest /= 2) binary.insert(0, rest % 2 == 0 ? "0" : "1");
    const auto rank = static_cast<std::int64_t>(3 + random.below(4));
    const std::int64_t keys = std::int64_t{1} << static_cast<unsigned>(rank);
    const JsonObject facts{{"own", own_}, {"many", many}, {"binary", binary}, {"rank", rank}, {"keys", keys}};
    return {howMany(0, "insert-links", std::countr_one(own_), facts),
            howMany(0, "tree-count", std::popcount(many), facts).explain(std::bit_width(many), "zeros-too"),
            choiceInWords(0, "where-minimum", "some-root largest-root some-leaf", facts, random),
            howMany(0, "orphans", rank, facts).explain(keys - 1, "keys-not-trees").explain(2, "not-binary"),
            howMany(0, "next-rank", 2 * keys, facts).explain(keys + 1, "link-doubles")};
  }

 private:
  std::size_t level_;
  std::size_t own_ = 0;
};

}  // namespace

Topic queueTopic() {
  return {"queue", pickFields(queueFields(), "stays tie"), makeRecipe<QueueRecipe>, 14,
          "steps understanding"};
}

}  // namespace hashlab

// The recipe for FKS hashing.
#include <array>

#include "quiz/understanding.hpp"
#include "subjects/perfect/fields.hpp"

namespace hashlab {
namespace {

constexpr std::array<std::int64_t, 3> primes{17, 23, 31};
constexpr std::array<std::size_t, 3> keyCounts{4, 6, 5};
constexpr std::array<std::size_t, 3> mostTries{3, 4, 5};

struct Tries : perfect::Observer {
  void tried(const perfect::Attempt& attempt, const perfect::Table& /*table*/) override {
    if (count++ == 0) first = attempt.function;
    if (!attempt.accepted) points.emplace_back(attempt.bucket == perfect::nobody ? "crowded" : "rejection");
  }
  std::size_t count = 0;
  perfect::Function first;
  std::vector<std::string_view> points;
};

class FksRecipe final : public Recipe {
 public:
  explicit FksRecipe(const Wishes& wishes) : Recipe(wishes), level_(wishes.level) {
    points = {"rejection"};
    static_cast<void>(wishes.given.integer("size"));
    if (level_ == 2 && !wishes.given.has("size") && !wishes.given.has("hash")) points.emplace_back("crowded");
    set("p", std::to_string(primes.at(level_)));
    const std::optional<SlotRange> own = wishes.slotsBeyond(keyCounts.at(level_));
    take("size", own ? std::to_string(own->end()) : "");
    take("hash");
  }

  std::vector<std::string_view> draw(Random& random) override {
    const std::size_t count = keyCounts.at(level_);
    const std::int64_t prime = primes.at(level_);
    set("seed", std::to_string(1 + random.below(9999)));
    std::vector<std::int64_t> keys = drawDistinct(random, count, 1, prime - 1);
    if (points.size() > 1) {
      // Random keys hardly ever crowd a bucket, so these are picked for the seed's first function.
      Tries tries;
      rehearse(keys, tries);
      const std::uint64_t bucket = random.below(count);
      keys.clear();
      for (const std::int64_t key : drawDistinct(random, prime - 1, 1, prime - 1)) {
        const bool fits = tries.first.slot(integerKey(key), key, prime, count) == bucket;
        if (fits && keys.size() < count) keys.push_back(key);
      }
      if (keys.size() < count) return {};
    }
    Tries tries;
    if (!rehearse(keys, tries) || tries.count > mostTries.at(level_)) return {};
    set("lookup", std::to_string(keys[random.below(count)]));
    return tries.points;
  }

  [[nodiscard]] std::vector<Question> understanding(Random& random) const override {
    const auto count = static_cast<std::int64_t>(keyCounts.at(level_));
    const auto crowd = 2 + static_cast<std::int64_t>(random.below(count - 2));
    const JsonObject facts{{"count", count}, {"crowd", crowd}, {"rest", count - crowd}};
    return {howMany(0, "crowd-cells", crowd * crowd + count - crowd, facts)
                .explain(count, "one-cell-each")
                .explain(crowd * crowd, "crowd-only")
                .explain(count * count, "all-squared"),
            choiceInWords(0, "why-squares", "likely-free surely-free room-to-grow", facts, random),
            choiceInWords(0, "what-is-redrawn", "that-bucket first-level every-bucket", facts, random),
            howMany(0, "most-compared", 1, facts).explain(crowd, "no-walk"),
            howMany(0, "crowd-pairs", count * (count - 1) / 2, facts)
                .explain(count * (count - 1), "pairs-both-ways")};
  }

 private:
  bool rehearse(const std::vector<std::int64_t>& keys, Tries& tries) {
    set("keys", spellNumbers(keys));
    Scenario read = scenario();
    const PerfectSetup setup = readPerfectSetup(read);
    perfect::Builder builder(setup.keys, setup.shape, setup.fixed, read.seed(), tries);
    // One slice is far more than can be done by hand.
    return builder.advance() && builder.failure() == nullptr;
  }

  std::size_t level_;
};

}  // namespace

Topic fksTopic() {
  return {"fks",
          {exerciseSize(), pickFields(perfectFields(), "hash").front()},
          makeRecipe<FksRecipe>,
          13,
          "steps understanding"};
}

}  // namespace hashlab

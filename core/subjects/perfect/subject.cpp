#include "subjects/subject.hpp"

#include "base/effort.hpp"
#include "subjects/perfect/seeds.hpp"
#include "subjects/perfect/trace.hpp"

namespace hashlab {
namespace {

constexpr int lookupsPerSlice = 1'000;

// Builds the table, looks up each of its keys, then goes through the seeds.
class PerfectJob : public QuizJob {
 public:
  explicit PerfectJob(Scenario& scenario)
      : QuizJob(scenario),
        scenario_(scenario),
        setup_(readPerfectSetup(scenario)),
        trace_(setup_, quiz()),
        builder_(setup_.keys, setup_.shape, setup_.fixed, scenario.seed(),
                 PerfectTrace::fits(setup_) ? trace_ : silent_),
        survey_(setup_, scenario.seed()) {}

  bool advance() override {
    if (!builder_.advance()) return false;
    if (isBuilt() && PerfectTrace::fits(setup_)) trace_.finish(builder_.table());
    return verify() && survey_.advance();
  }

  [[nodiscard]] double progress() const override {
    const double checked = checked_ / (setup_.keys.size() + 1.0);
    return (builder_.progress() + checked + survey_.done()) / (2 + setup_.seeds);
  }

  [[nodiscard]] JsonObject report() const override {
    // The warning would give the verdict away.
    if (!isPractice()) warnOfFixedFunctions();
    const perfect::Table& table = builder_.table();
    std::uint32_t bucketTries = 0;
    std::uint32_t drawing = 0;
    for (const perfect::Bucket& bucket : table.buckets) {
      if (isSingle() || bucket.tries == 0) continue;
      bucketTries += bucket.tries;
      ++drawing;
    }
    JsonArray lookups;
    for (const Entry& entry : setup_.lookups) {
      if (isBuilt())
        lookups.push(describeLookup(setup_.keys, entry.key, table.lookUp(setup_.keys, entry.key)));
    }
    JsonObject result{
        {"scheme", scenario_.chosen("scheme")},
        {"count", setup_.keys.size()},
        {"size", setup_.shape.size()},
        {"p", std::to_string(setup_.keys.prime())},
        {"built", isBuilt()},
        {"space", isBuilt() ? Json(table.cells.size()) : Json()},
        {"bound", setup_.shape.spaceBound()},
        {"tries",
         JsonObject{{"first", builder_.firstTries()}, {"buckets", bucketTries}, {"drawing", drawing}}},
        {"verified", verified_},
        {"lookups", lookups},
        {"seeds", survey_.describe()},
        {"trace", PerfectTrace::fits(setup_) ? trace_.describe(table) : Json()}};
    if (setup_.listsKeys) result.add("buckets", listBuckets()).add("positions", positions_);
    return result;
  }

 private:
  [[nodiscard]] bool isBuilt() const { return builder_.failure() == nullptr; }
  [[nodiscard]] bool isSingle() const { return setup_.shape.scheme() == perfect::Scheme::Single; }

  bool verify() {
    for (int i = 0; i < lookupsPerSlice; ++i) {
      if (!isBuilt() || checked_ == setup_.keys.size()) return true;
      const Key& key = setup_.keys[checked_++];
      const perfect::Lookup lookup = builder_.table().lookUp(setup_.keys, key);
      if (lookup.found) ++verified_;
      if (setup_.listsKeys) positions_.push(JsonObject{{"key", key.text}, {"cell", lookup.cell}});
      if (effort::callsForPause()) break;
    }
    return false;
  }

  [[nodiscard]] JsonArray listBuckets() const {
    const perfect::Table& table = builder_.table();
    JsonArray buckets;
    for (const perfect::Bucket& bucket : table.buckets) {
      JsonArray keys;
      for (std::uint32_t i = 0; i < bucket.keys; ++i)
        keys.push(setup_.keys[table.members[bucket.firstMember + i]].text);
      buckets.push(keys);
    }
    return buckets;
  }

  void warnOfFixedFunctions() const {
    if (const perfect::Attempt* failure = builder_.failure()) {
      const JsonObject args{
          {"sum", failure->sum}, {"limit", setup_.shape.limit().toDecimal(6)}, {"bucket", failure->bucket}};
      if (failure->bucket == perfect::nobody) {
        scenario_.warn("hash", "warning.perfect.first-fails", args);
      } else if (isSingle()) {
        scenario_.warn("hash", "warning.perfect.single-fails", args);
      } else {
        scenario_.warn("functions", "warning.perfect.bucket-fails", args);
      }
      return;
    }
    for (const perfect::Fixed::ForBucket& given : setup_.fixed.buckets) {
      // Textbooks print a = b = 0 for a bucket that needs no function.
      const bool isBlank = given.function.a == 0 && given.function.b == 0;
      if (builder_.table().buckets[given.bucket].keys < 2 && !isBlank)
        scenario_.warn("functions", "warning.perfect.needless", {{"bucket", given.bucket}});
    }
  }

  Scenario& scenario_;
  PerfectSetup setup_;
  perfect::Observer silent_;
  PerfectTrace trace_;
  perfect::Builder builder_;
  SeedSurvey survey_;
  std::uint32_t checked_ = 0;
  std::uint32_t verified_ = 0;
  JsonArray positions_;
};

}  // namespace

Subject perfectSubject() { return {"perfect", perfectFields(), startJob<PerfectJob>, {fksTopic()}}; }

}  // namespace hashlab

#include "run/run.hpp"

#include <array>
#include <limits>

#include "base/effort.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "subjects/chart/subject.hpp"
#include "subjects/exercise/subject.hpp"
#include "subjects/family/subject.hpp"
#include "subjects/function/subject.hpp"
#include "subjects/key_file/subject.hpp"
#include "subjects/perfect/subject.hpp"
#include "subjects/queue/subject.hpp"
#include "subjects/table/fields.hpp"
#include "subjects/table/subject.hpp"

namespace hashlab {
namespace {

constexpr std::int64_t formatVersion = 1;
constexpr std::int64_t anyCount = std::numeric_limits<std::int32_t>::max();

struct View {
  std::string_view name;
  std::unique_ptr<Job> (*start)(Scenario&);
};

template <auto start>
std::unique_ptr<Job> asJob(Scenario& scenario) {
  return start(scenario);
}

// The first is the default.
const std::vector<View> views{
    {"table", asJob<startTable>},     {"function", startFunction}, {"family", startFamily},
    {"perfect", asJob<startPerfect>}, {"chart", startChart},       {"queue", asJob<startQueue>},
    {"key-file", startKeyFile},       {"exercise", startExercise},
};

const View& chooseView(const Scenario& scenario) {
  std::vector<std::string> names;
  names.reserve(views.size());
  for (const View& view : views) names.emplace_back(view.name);
  return views.at(scenario.choice("view", join(names, " ")));
}

void checkCommonFields(const Scenario& scenario) {
  const std::int64_t version = scenario.integer("v", formatVersion, 1, anyCount);
  if (version > formatVersion) {
    fail("v", "error.field.newer-version", {{"version", version}, {"known", formatVersion}});
  }
  static_cast<void>(scenario.seed());
  static_cast<void>(scenario.integer("step", 0, 0, anyCount));
}

// Every call into a job is one slice, with a bound on its arithmetic.
template <class Work>
auto inOneSlice(const Work& work) {
  try {
    const effort::Slice slice;
    return work();
  } catch (const effort::Exhausted& exhausted) {
    fail(exhausted.field, "error.engine.effort", {{"milliseconds", limits::sliceEffort / 1'000'000}});
  }
}

}  // namespace

Run::Run(Scenario scenario) : scenario_(std::move(scenario)) {
  checkCommonFields(scenario_);
  job_ = inOneSlice([&] { return chooseView(scenario_).start(scenario_); });
}

bool Run::advance() {
  return inOneSlice([&] { return job_->advance(); });
}

Json Run::result() const {
  // First, because finishing the result may add a warning.
  JsonObject result = inOneSlice([&] { return job_->result(); });
  return result.addAll(scenario_.remarks());
}

Json Run::partialResult() const {
  std::optional<JsonObject> partial = job_->partialResult();
  return partial ? Json(partial->addAll(scenario_.remarks())) : Json();
}

Json catalog() { return JsonObject{{"strategies", describeStrategies()}}; }

}  // namespace hashlab

#include "run/run.hpp"

#include "base/effort.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "run/registry.hpp"

namespace hashlab {
namespace {

constexpr std::int64_t formatVersion = 1;

const Subject& chooseSubject(const Scenario& scenario) {
  const std::string view = lowerAscii(trim(scenario.source("view").text));
  std::vector<const Subject*> listed;
  std::string names;
  for (const Subject& subject : subjects()) {
    if (subject.name == view) return subject;
    if (!subject.isListed) continue;
    listed.push_back(&subject);
    names.append(subject.name).append(" ");
  }
  return *listed[scenario.choice(Field::choice("view", names))];
}

std::unique_ptr<Job> start(Scenario& scenario) {
  const std::int64_t version = scenario.integer(common::version());
  if (version > formatVersion) {
    fail("v", "error.field.newer-version", {{"version", version}, {"known", formatVersion}});
  }
  static_cast<void>(scenario.seed());
  static_cast<void>(scenario.integer(common::step()));
  const Subject& subject = chooseSubject(scenario);
  scenario.declare(subject.fields);
  if (subject.refuseClashes != nullptr) subject.refuseClashes(scenario);
  scenario.refuseUnknown();
  // No job reads these.
  for (const Field& field : subject.fields) {
    if (field.isDrawingOnly) static_cast<void>(scenario.chosen(field.name));
  }
  return subject.start(scenario);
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
  job_ = inOneSlice([&] { return start(scenario_); });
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

Json catalog() {
  JsonObject catalog;
  JsonObject views;
  for (const Subject& subject : subjects()) {
    JsonArray fields;
    for (const Field& field : subject.fields) fields.push(field.toJson());
    if (subject.isListed) views.add(subject.name, fields.push(common::seed().toJson()));
    catalog.addAll(subject.catalog);
  }
  return catalog.add("views", views);
}

}  // namespace hashlab

#include "json_value.hpp"
#include "keys/key.hpp"
#include "run/run.hpp"
#include "targets.hpp"

namespace hashlab::fuzz {
namespace {

// A longer job is cancelled there, as a user may do.
constexpr int mostSlices = 40;

Scenario scenarioOf(std::string_view text) {
  Scenario scenario;
  for (std::size_t begin = 0; begin < text.size();) {
    const std::string_view field = text.substr(begin, text.find('`', begin) - begin);
    if (const std::size_t sign = field.find('='); sign != std::string_view::npos)
      scenario.set({std::string(field.substr(0, sign)), std::string(field.substr(sign + 1))});
    begin += field.size() + 1;
  }
  return scenario;
}

// Null if the scenario was refused or cancelled.
test::Value resultOf(const Scenario& scenario) {
  try {
    Run run(scenario);
    for (int slice = 0; slice < mostSlices; ++slice) {
      const bool isDone = run.advance();
      require(run.progress() >= 0 && run.progress() <= 1, "progress is from 0 to 1");
      if (isDone) return test::Value::read(run.result().text());
      if (slice % (mostSlices / 2) == 0) test::Value::read(run.partialResult().text());
    }
  } catch (const InputError& error) {
    const Notice& notice = error.notice();
    checkRefusal(notice, scenario.source(notice.field).text);
  }
  return {};
}

}  // namespace

void checkKeyFile(const std::string& text) {
  Scenario scenario = scenarioOf("text=" + text);
  scenario.set({"view", "key-file"});
  const test::Value result = resultOf(scenario);
  if (result.isNull()) return;
  const std::string keys = result["keys"].string();
  std::size_t count = 0;
  accepts(keys, [&] { count = readKeys({"keys", keys}, {WordCode::Length, 1, text.size()}).size(); });
  require(result["count"] == count, "a file's keys read back", keys);
}

void checkScenario(const std::string& text) { resultOf(scenarioOf(text)); }

}  // namespace hashlab::fuzz

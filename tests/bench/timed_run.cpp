// Runs the scenario given as NAME=TEXT arguments, and prints its result and the CPU milliseconds it took.
#include <cstdio>
#include <ctime>

#include "run/run.hpp"

using namespace hashlab;

int main(int count, char** arguments) {
  try {
    Scenario scenario;
    for (const std::string_view argument : std::span(arguments, count).subspan(1)) {
      const std::size_t equals = argument.find('=');
      scenario.set({std::string(argument.substr(0, equals)), std::string(argument.substr(equals + 1))});
    }
    std::string result;
    double time = 0;
    // The first run only warms the caches, as they are warm for the wasm.
    for (int round = 0; round < 2; ++round) {
      const std::clock_t start = std::clock();
      Run run(scenario);
      for (bool done = false; !done;) done = run.advance();
      result = run.result().text();
      time = 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    }
    std::printf("{\"time\":%f,\"value\":%s}\n", time, result.c_str());
    return 0;
  } catch (const InputError& error) {
    std::puts(Json(error.notice().toJson()).text().c_str());
    return 1;
  }
}

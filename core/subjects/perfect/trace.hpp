#pragma once

#include "quiz/quiz.hpp"
#include "subjects/perfect/fields.hpp"

namespace hashlab {

// The steps of the animation. Each try carries all that its verdict rests on.
class PerfectTrace : public perfect::Observer {
 public:
  // Questions go to the quiz, if there is one.
  PerfectTrace(const PerfectSetup& setup, Quiz* quiz) : setup_(setup), quiz_(quiz) {}
  static bool fits(const PerfectSetup& setup);

  void tried(const perfect::Attempt& attempt, const perfect::Table& table) override;
  // Adds the packing and the lookups of the built table, on the first call.
  void finish(const perfect::Table& table);
  [[nodiscard]] Json describe(const perfect::Table& table) const;

 private:
  const PerfectSetup& setup_;
  Quiz* quiz_;
  JsonArray steps_;
  bool isFinished_ = false;
};

// What stands before a function's value, such as "((3·75 + 42) mod 101) mod 9" and "65 mod 9". Each line
// equals the next, and there are none if nothing is to be worked out.
std::vector<std::string> workingLines(const perfect::Function& function, const Key& key, std::uint64_t prime,
                                      std::uint32_t size);

JsonObject describeLookup(const perfect::KeySet& keys, const Key& key, const perfect::Lookup& lookup);

}  // namespace hashlab

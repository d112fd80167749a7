#pragma once

#include "front_door.hpp"

namespace hashlab::test {

// After a click on that fix of the first notice.
inline Fields clicked(const Fields& fields, int fix = 0) {
  return fields.with(Fields::of(noticesOf(fields)[0]["fixes"][fix]["fields"]));
}

// The result of a scenario that raises no question.
inline Value atOnce(const Fields& fields) {
  INFO(fields);
  const Value result = run(fields);
  CHECK(warningsOf(result) == "");
  return result;
}

inline Value afterClick(const Fields& fields, int fix = 0) { return atOnce(clicked(fields, fix)); }

}  // namespace hashlab::test

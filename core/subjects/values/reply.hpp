#pragma once

#include "subjects/values/datum.hpp"

namespace hashlab::lesson {

// What a reader typed or picked.
class Reply {
 public:
  explicit Reply(std::string_view text);

  // "right", "wrong" or "unreadable". The answer also settles how the reply reads, where that is open.
  std::string_view grade(const Datum& answer, const Datum& within);
  [[nodiscard]] const Datum& value() const { return readings_.front(); }

 private:
  // "1,000" is one or a thousand. The likeliest comes first.
  std::vector<Datum> readings_;
};

}  // namespace hashlab::lesson

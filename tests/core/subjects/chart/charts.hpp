#pragma once

#include <numeric>

#include "front_door.hpp"

namespace hashlab::test {

inline Value chart(const Fields& fields, const Fields& more = {}) {
  return run({{"view", "chart"}}, fields.with(more));
}
inline Notices chartRefusal(const Fields& fields) { return refusalOf({{"view", "chart"}}, fields); }
inline Value pointOf(const Fields& fields, const Fields& more = {}) {
  return chart(fields, more)["series.0.points.0"];
}

inline double meanOf(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

}  // namespace hashlab::test

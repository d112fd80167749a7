#pragma once

#include "subjects/chart/algorithm/experiment.hpp"

namespace hashlab {

// What theory expects of one series. Each answer is empty unless its assumptions hold for the plan.
class Expectation {
 public:
  Expectation(const Plan& plan, const Strategy& strategy) : plan_(plan), strategy_(strategy) {}

  [[nodiscard]] Theory probes(KeyId n) const;
  [[nodiscard]] Theory probesAfterChurn(KeyId n) const;
  [[nodiscard]] Theory lines(KeyId n) const;
  // Into a table that holds n keys.
  [[nodiscard]] std::optional<Estimate> insert(KeyId n) const;
  // The share of the stored keys that are found in `probes` probes, or in at least that many.
  [[nodiscard]] std::optional<Estimate> share(KeyId n, std::uint32_t probes, bool orMore) const;

 private:
  [[nodiscard]] bool valuesAreRandom() const;
  [[nodiscard]] bool isLinear() const;
  [[nodiscard]] std::optional<Estimate> linesFor(std::optional<Estimate> probes) const;

  const Plan& plan_;
  const Strategy& strategy_;
};

}  // namespace hashlab

#pragma once

#include "subjects/perfect/fields.hpp"

namespace hashlab {

// Whole numbers, counted in bins of one width from 0 on.
class SeedBins {
 public:
  explicit SeedBins(std::uint32_t width = 1) : width_(width) {}
  void add(std::uint32_t value);
  [[nodiscard]] Json describe() const;

 private:
  std::uint32_t width_;
  std::uint32_t most_ = 0;
  double count_ = 0;
  double total_ = 0;
  std::vector<std::uint32_t> bins_;
};

// Builds the table again for each of many seeds, with every function drawn, and counts tries and space.
class SeedSurvey {
 public:
  SeedSurvey(const PerfectSetup& setup, std::uint64_t firstSeed);

  bool advance();
  [[nodiscard]] std::uint32_t done() const { return done_; }
  [[nodiscard]] Json describe() const;

 private:
  const PerfectSetup& setup_;
  std::uint64_t firstSeed_;
  std::uint32_t done_ = 0;
  perfect::Fixed nothingFixed_;
  perfect::Observer silent_;
  std::optional<perfect::Builder> builder_;
  SeedBins first_;
  SeedBins buckets_;
  SeedBins space_;
};

}  // namespace hashlab

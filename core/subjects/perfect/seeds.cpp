#include "subjects/perfect/seeds.hpp"

#include <algorithm>

namespace hashlab {
namespace {

constexpr std::uint32_t spaceBins = 60;

}  // namespace

void SeedBins::add(std::uint32_t value) {
  if (value / width_ >= bins_.size()) bins_.resize(value / width_ + 1);
  ++bins_[value / width_];
  most_ = std::max(most_, value);
  total_ += value;
  ++count_;
}

Json SeedBins::describe() const {
  if (bins_.empty()) return {};
  return JsonObject{{"mean", total_ / count_}, {"most", most_}, {"width", width_}, {"counts", bins_}};
}

SeedSurvey::SeedSurvey(const PerfectSetup& setup, std::uint64_t firstSeed)
    : setup_(setup),
      firstSeed_(firstSeed),
      space_(1 + static_cast<std::uint32_t>(setup.shape.spaceBound()) / spaceBins) {}

bool SeedSurvey::advance() {
  if (done_ == setup_.seeds) return true;
  if (!builder_) builder_.emplace(setup_.keys, setup_.shape, nothingFixed_, firstSeed_ + done_, silent_);
  if (!builder_->advance()) return false;
  first_.add(builder_->firstTries());
  if (setup_.shape.scheme() != perfect::Scheme::Single) {
    space_.add(static_cast<std::uint32_t>(builder_->table().cells.size()));
    for (const perfect::Bucket& bucket : builder_->table().buckets) {
      if (bucket.tries > 0) buckets_.add(bucket.tries);
    }
  }
  builder_.reset();
  ++done_;
  return false;
}

Json SeedSurvey::describe() const {
  if (done_ == 0) return {};
  return JsonObject{{"count", done_},
                    {"first", first_.describe()},
                    {"buckets", buckets_.describe()},
                    {"space", space_.describe()}};
}

}  // namespace hashlab

#pragma once

#include "subjects/family/algorithm/zero_variant.hpp"
#include "subjects/family/fields.hpp"

namespace hashlab {

// The census of a family and of its variant, in slices. The last one finished is remembered, so that
// choosing another pair or page of a large family does not count it again.
class FamilyCount {
 public:
  // `scenario` and the family must outlive the count.
  FamilyCount(Scenario& scenario, const GivenFamily& given);

  void advance();
  [[nodiscard]] bool finished() const { return findings_ != nullptr; }
  [[nodiscard]] double progress() const { return finished() ? 1 : census_->progress(); }
  // Once finished.
  [[nodiscard]] const PairCounts& counts() const { return findings_->counts; }
  [[nodiscard]] const Json& variant() const { return findings_->variant; }

 private:
  struct Findings {
    PairCounts counts;
    Json variant;
    std::optional<Notice> sizeWarning;
  };
  struct Memory {
    std::string family;
    std::shared_ptr<const Findings> findings;
  };
  static Memory& memory();

  void adopt(std::shared_ptr<const Findings> findings);
  [[nodiscard]] std::optional<Notice> sizeWarning() const;

  Scenario& scenario_;
  const Family& family_;
  const FormulaFamily* formula_;
  std::unique_ptr<Census> census_;
  std::unique_ptr<ZeroVariant> variant_;
  std::shared_ptr<const Findings> findings_;
};

}  // namespace hashlab

#pragma once

#include "subjects/family/algorithm/formula_family.hpp"
#include "subjects/family/algorithm/pair_counts.hpp"

namespace hashlab {

// What the census found.
struct Verdict {
  const PairCounts& counts;
  KeyPair selected;

  [[nodiscard]] Number leastC(const Family& family) const {
    return Number(std::int64_t{counts.at(counts.worst())} * family.size()) / family.count();
  }
};

// The work behind one value of the `show` field. It follows the census, and adds one member to the result.
class FamilyPanel {
 public:
  FamilyPanel() = default;
  FamilyPanel(const FamilyPanel&) = delete;
  FamilyPanel& operator=(const FamilyPanel&) = delete;
  virtual ~FamilyPanel() = default;

  // One slice. True once finished.
  virtual bool advance(const Verdict& verdict) = 0;
  [[nodiscard]] virtual double progress() const = 0;
  [[nodiscard]] virtual JsonObject result(const Verdict& verdict) const = 0;
};

std::unique_ptr<FamilyPanel> whyPanel(const FormulaFamily* family);
std::unique_ptr<FamilyPanel> theoremsPanel(Scenario& scenario, const Family& family);
std::unique_ptr<FamilyPanel> boundPanel(const Family& family);

}  // namespace hashlab

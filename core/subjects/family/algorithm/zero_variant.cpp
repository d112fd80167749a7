#include "subjects/family/algorithm/zero_variant.hpp"

namespace hashlab {

ZeroVariant::ZeroVariant(const FormulaFamily& family, ZeroSwitch edit)
    : family_(family),
      edit_(std::move(edit)),
      zeros_(family.withZeroFor(edit_.parameter)),
      census_(*zeros_),
      count_(edit_.allowsZero ? family.count() + zeros_->count() : family.count() - zeros_->count()),
      possible_(isWithinWorkLimits(count_, family.keys().size())) {}

void ZeroVariant::advance() {
  try {
    census_.advance();
  } catch (const InputError&) {
    // Such as "x mod a". The family that was asked about is not at fault.
    possible_ = false;
  }
}

Json ZeroVariant::toJson(PairCounts counts) const {
  if (!possible_) return {};
  if (edit_.allowsZero) {
    counts.join(census_.counts());
  } else {
    counts.remove(census_.counts());
  }
  return JsonObject{{"parameter", family_.space().parameters[edit_.parameter].name},
                    {"allowsZero", edit_.allowsZero},
                    {"params", edit_.text},
                    {"universal", counts.at(counts.worst()) <= allowedCollisions(count_, family_.size())}};
}

}  // namespace hashlab

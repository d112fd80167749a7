#include "subjects/family/algorithm/magnitude.hpp"

namespace hashlab {

Json sizeOf(const std::vector<Number>& factors) {
  constexpr std::size_t exactDigits = 15;
  Number leading = 1;
  std::size_t dropped = 0;
  const auto shortened = [&](const Number& number) {
    const std::string digits = number.toString();
    if (digits.size() > exactDigits) dropped += digits.size() - exactDigits;
    return Number::fromDigits(digits.substr(0, exactDigits), 10).value_or(0);
  };
  for (const Number& factor : factors) leading = shortened(leading * shortened(factor));
  if (dropped == 0) return leading.toInt64();
  const std::string digits = leading.toString();
  return digits.substr(0, 1) + "." + digits[1] + "·10^" + std::to_string(dropped + exactDigits - 1);
}

std::optional<std::uint32_t> productUpTo(const std::vector<Number>& factors, std::uint32_t limit) {
  Number product = 1;
  for (const Number& factor : factors) {
    if (Number(limit) < factor || Number(limit) < product * factor) return std::nullopt;
    product = product * factor;
  }
  return static_cast<std::uint32_t>(product.toInt64().value_or(0));
}

}  // namespace hashlab

#include <array>

#include "numbers/simd.hpp"
#include "subjects/family/algorithm/bit_planes.hpp"

namespace hashlab {

// The order of the 32 functions within a word is free, as long as it is the same for all keys and planes.
// So the slots are first packed side by side, which leaves few words to pick each plane's bits from.
void BitPlanes::transposeRecent(std::size_t word) {
  using simd::Uint32;
  std::uint32_t width = 1;
  while (width < planes_) width *= 2;
  const auto lowestBits = static_cast<std::uint32_t>(UINT32_MAX / ((std::uint64_t{1} << width) - 1));
  const std::size_t keyWords = planes_ * planeWords;
  std::array<Uint32, 32> packed{};
  for (std::size_t key = 0; key < stride_; key += 4) {
    const std::uint32_t* slots = &recent_[key];
    for (std::uint32_t part = 0; part < width; ++part) {
      Uint32 fields{};
      for (std::uint32_t shift = 0; shift < 32; shift += width, slots += stride_) {
        fields |= simd::load<Uint32>(slots) << shift;
      }
      packed[part] = fields;
    }
    for (std::uint32_t plane = 0; plane < planes_; ++plane) {
      Uint32 bits{};
      for (std::uint32_t part = 0; part < width; ++part) bits |= (packed[part] >> plane & lowestBits) << part;
      std::uint32_t* const to = &bits_[key * keyWords + plane * planeWords + word];
      for (std::size_t lane = 0; lane < 4; ++lane) to[lane * keyWords] = bits[lane];
    }
  }
}

void BitPlanes::compareRow(std::uint32_t* counts) const {
  using simd::Uint64;
  const std::size_t keyWords = planes_ * planeWords;
  const std::uint32_t* const first = &bits_[row_ * keyWords];
  const std::uint32_t* const end = bits_.data() + keys_ * keyWords;
  const auto functions = static_cast<std::uint32_t>(functions_);
  for (const std::uint32_t* y = first + keyWords; y != end;) {
    std::array<Uint64, planeWords / 4> differs{};
    for (const std::uint32_t* x = first; x != first + keyWords; x += planeWords, y += planeWords) {
      for (std::size_t part = 0; part < differs.size(); ++part) {
        differs[part] |= simd::load<Uint64>(x + 4 * part) ^ simd::load<Uint64>(y + 4 * part);
      }
    }
    std::uint32_t apart = 0;
    for (const Uint64 bits : differs) apart += __builtin_popcountll(bits[0]) + __builtin_popcountll(bits[1]);
    *counts++ += functions - apart;
  }
}

}  // namespace hashlab

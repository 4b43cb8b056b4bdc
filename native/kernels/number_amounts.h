// Checks and adds up integers, Decimals and floats. lib/kernels/sums.ts is the twin for the first
// two, and `read` in lib/totals/scale.ts for floats.

#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <type_traits>

#include "kernels/float_bits.h"
#include "kernels/kernels.h"
#include "kernels/sums.h"

namespace exact_sign {

// The plain path, which takes one element that is not null, and gives its code.
uint8_t ReadInteger(const Column& column, size_t index, const AmountLimits& limits, Sums& sums);

// The magnitudes of a block, if none is above this, add up within 63 bits.
inline constexpr uint64_t kLargestSmall = uint64_t{1} << 52;
inline constexpr size_t kAmountsPerBlock = 1024;

struct SmallInteger {
  int64_t value;
  // Whether that is exactly the element.
  bool is_exact;
};

// The units of the amount nearest to `x`, which is exact if that amount gives `x` again. The
// division must stay a division: a product with the reciprocal rounds differently.
template <typename T>
[[gnu::always_inline]] inline SmallInteger UnitsOfFloat(T x, double units_in_one) {
  using Bits = typename FloatBits<T>::Int;
  // Doubles from here on are whole numbers, so adding it rounds, and leaves the units in the low
  // bits.
  constexpr double kRounder = 0x1p52;
  const T size = std::abs(x);
  const double shifted = (size * units_in_one) + kRounder;
  const auto again = static_cast<T>((shifted - kRounder) / units_in_one);
  const uint64_t units = BitCast<uint64_t>(shifted) - BitCast<uint64_t>(kRounder);
  const uint64_t if_negative = -static_cast<uint64_t>(BitCast<Bits>(x) < 0);
  // Comparing bits tells a subnormal from zero under any mode of the CPU.
  return {static_cast<int64_t>((units ^ if_negative) - if_negative),
          BitCast<Bits>(again) == BitCast<Bits>(size)};
}

template <typename T>
[[gnu::always_inline]] inline SmallInteger LoadSmall(const uint8_t* from, double units_in_one) {
  if constexpr (std::is_floating_point_v<T>) {
    return UnitsOfFloat(Load<T>(from), units_in_one);
  } else if constexpr (std::is_integral_v<T>) {
    const T value = Load<T>(from);
    return {static_cast<int64_t>(value), std::is_signed_v<T> || static_cast<int64_t>(value) >= 0};
  } else {
    const auto low = Load<int64_t>(from);
    int64_t other_bits = 0;
    for (size_t at = sizeof low; at < sizeof(T); at += sizeof low) {
      other_bits |= Load<int64_t>(from + at) ^ (low >> 63);
    }
    return {low, other_bits == 0};
  }
}

// `out` comes with the code of a null in each null row. The inner loop has no branch,
// and is inlined into each instruction set's kernel, so the compiler makes vectors of it. It takes
// the small elements that are sure to fit. Every other integer goes to ReadInteger, and every other
// float is marked as unread, for JavaScript.
template <typename T>
[[gnu::always_inline]] inline void ReadAmounts(const Column& block, const AmountLimits& limits,
                                               uint8_t* out, Sums& sums) {
  constexpr auto kNull = static_cast<uint8_t>(Code::kNoSign);
  constexpr auto kUnread = static_cast<uint8_t>(Pending::kUnread);
  const auto largest = static_cast<int64_t>(limits.LargestSure(kLargestSmall));
  const uint8_t* const values = block.values;
  const size_t length = block.length;
  const double units_in_one = limits.units_in_one;
  std::array<uint8_t, kAmountsPerBlock> codes;  // NOLINT: it is filled at once
  int64_t net = 0;
  uint64_t negative = 0;
  for (size_t i = 0; i < length; ++i) {
    const auto [value, is_exact] = LoadSmall<T>(values + (i * sizeof(T)), units_in_one);
    const bool is_sure = is_exact & (value <= largest) & (value >= -largest);
    const bool is_null = out[i] == kNull;
    const int64_t taken = value & -static_cast<int64_t>(is_sure & !is_null);
    net += taken;
    negative -= taken & (taken >> 63);
    const auto code =
        static_cast<uint8_t>(static_cast<int>(taken > 0) - static_cast<int>(taken < 0));
    const uint8_t unless_null = is_sure ? code : kUnread;
    codes[i] = is_null ? kNull : unless_null;
  }
  std::memcpy(out, codes.data(), length);
  for (const bool is_negative : {true, false}) {
    const uint64_t sum = is_negative ? negative : negative + net;
    sums.Of(is_negative)[0] += sum & UINT32_MAX;
    sums.Of(is_negative)[1] += sum >> 32;
  }
  for (size_t at = 0; at < length && !std::is_floating_point_v<T>; ++at) {
    const void* found = std::memchr(&codes[at], kUnread, length - at);
    if (found == nullptr) break;
    at = static_cast<const uint8_t*>(found) - codes.data();
    out[at] = ReadInteger(block, at, limits, sums);
  }
}

}  // namespace exact_sign

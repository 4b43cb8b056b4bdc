// The kernels in standard C++, for any CPU and compiler. They have no branch on a value, and work
// in blocks, so that a compiler can use whatever vectors the CPU has.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <limits>
#include <type_traits>

#include "kernels/float_bits.h"
#include "kernels/kernels.h"
#include "kernels/number_amounts.h"

namespace exact_sign {
namespace {

// The bits of the float -1 or 1. NaN gives `if_nan`, and a zero its own bits under `zero_mask`.
template <Float T, typename Int = typename FloatBits<T>::Int>
Int UnitAt(const uint8_t* values, size_t index, Int if_nan, Int zero_mask) {
  const auto bits = Load<Int>(values, index);
  const Int magnitude = bits & std::numeric_limits<Int>::max();
  bool is_zero = magnitude == 0;
  bool is_nan = magnitude > FloatBits<T>::kInfinity;
  if constexpr (std::is_same_v<T, double>) {
    // More CPUs compare 64 bits as floats. Zero is moved to one, which no mode flushes.
    is_zero = BitCast<double>(magnitude ^ FloatBits<T>::kOne) == 1;
    is_nan = std::isnan(BitCast<double>(bits));
  }
  const Int unit = is_nan ? if_nan : (bits ^ magnitude) | FloatBits<T>::kOne;
  return is_zero ? bits & zero_mask : unit;
}

template <typename T>
int CodeAt(const uint8_t* values, size_t index) {
  if constexpr (std::is_same_v<T, Half>) {
    const int unit = UnitAt<T, int16_t>(values, index, FloatBits<T>::kNaN, 0);
    return unit == FloatBits<T>::kNaN ? kNaNCode : (unit >> 15) | static_cast<int>(unit != 0);
  } else if constexpr (Float<T>) {
    using Int = typename FloatBits<T>::Int;
    return static_cast<int>(
        BitCast<T>(UnitAt<T, Int>(values, index, BitCast<Int>(T{kNaNCode}), 0)));
  } else if constexpr (std::is_same_v<T, Code>) {
    return Load<int8_t>(values, index);
  } else if constexpr (std::is_integral_v<T>) {
    const T x = Load<T>(values, index);
    return static_cast<int>(x > 0) - static_cast<int>(x != 0 && !(x > 0));
  } else {
    const T words = Load<T>(values, index);
    uint32_t any_bit = 0;
    for (const uint32_t word : words) any_bit |= word;
    return (static_cast<int32_t>(words.back()) >> 31) | static_cast<int>(any_bit != 0);
  }
}

template <typename T>
auto SignAt(const uint8_t* values, size_t index, bool signed_zero) {
  if constexpr (Float<T>) {
    using Int = typename FloatBits<T>::Int;
    const Int zero_mask = signed_zero ? std::numeric_limits<Int>::min() : 0;
    return UnitAt<T, Int>(values, index, FloatBits<T>::kNaN, zero_mask);
  } else {
    return static_cast<T>(CodeAt<T>(values, index));
  }
}

constexpr size_t kBlock = 112;

// Writes `value_at(i)` for each index. It fills a local block first, which the compiler knows
// cannot overlap the input.
template <typename ValueAt>
void Fill(uint8_t* out, size_t length, const ValueAt& value_at) {
  using Value = decltype(value_at(0));
  size_t at = 0;
  for (; at + kBlock <= length; at += kBlock) {
    std::array<Value, kBlock> block;  // NOLINT: it is filled at once
    for (size_t i = 0; i < kBlock; ++i) block[i] = value_at(at + i);
    std::memcpy(out + (at * sizeof(Value)), block.data(), sizeof block);
  }
  for (; at < length; ++at) {
    const Value value = value_at(at);
    std::memcpy(out + (at * sizeof(Value)), &value, sizeof value);
  }
}

template <typename T>
struct Kernels {
  static void Signs(const Column& column, uint8_t* out, SignOptions options) {
    Fill(out, column.length, [values = column.values, signed_zero = options.signed_zero](size_t i) {
      return SignAt<T>(values, i, signed_zero);
    });
  }

  static void Codes(const Column& shared, uint8_t* out, int shift) {
    const Column column = shared;  // The compiler knows that `out` cannot alias a copy.
    Fill(out, column.length, [values = column.values, shift](size_t i) {
      return static_cast<uint8_t>(CodeAt<T>(values, i) + shift);
    });
    if (column.validity == nullptr) return;
    for (size_t i = 0; i < column.length; ++i) {
      out[i] = IsNull(column, i) ? static_cast<uint8_t>(kNoSignCode + shift) : out[i];
    }
  }

  static void Amounts(const Column& block, const AmountLimits& limits, uint8_t* out, Sums& sums) {
    ReadAmounts<T>(block, limits, out, sums);
  }

  static Tally Counts(const Column& column) {
    Tally tally{};
    // Few enough to be counted in a byte.
    std::array<uint8_t, 2 * kBlock> slots{};
    for (size_t at = 0; at < column.length; at += slots.size()) {
      const size_t count = std::min(slots.size(), column.length - at);
      Codes(column.Slice(at, count), slots.data(), -kNoSignCode);
      for (size_t slot = 0; slot < tally.size(); ++slot) {
        uint8_t matches = 0;
        for (size_t i = 0; i < count; ++i) {
          matches += static_cast<uint8_t>(slots[i] == static_cast<uint8_t>(slot));
        }
        tally[slot] += matches;
      }
    }
    return tally;
  }
};

}  // namespace

constinit const Isa kPortable =
    MakeIsa<Kernels>("portable", PortableTextCodes, PortableDecimalCodes);

}  // namespace exact_sign

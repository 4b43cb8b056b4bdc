// Floats are read by their bits. Another addon may have told the CPU to take subnormals for zero,
// and a float comparison would then do so.

#pragma once

#include <cstdint>
#include <type_traits>

#include "kernels/kernels.h"

namespace exact_sign {

// The bit patterns of a float type, as signed integers of its width.
template <typename T>
struct FloatBits;

template <>
struct FloatBits<Half> {
  using Int = int16_t;
  static constexpr Int kOne = 0x3c00;
  static constexpr Int kInfinity = 0x7c00;
  static constexpr Int kNaN = 0x7e00;
};

template <>
struct FloatBits<float> {
  using Int = int32_t;
  static constexpr Int kOne = 0x3f80'0000;
  static constexpr Int kInfinity = 0x7f80'0000;
  static constexpr Int kNaN = 0x7fc0'0000;
};

template <>
struct FloatBits<double> {
  using Int = int64_t;
  static constexpr Int kOne = 0x3ff0'0000'0000'0000;
  static constexpr Int kInfinity = 0x7ff0'0000'0000'0000;
  static constexpr Int kNaN = 0x7ff8'0000'0000'0000;
};

template <typename T>
concept Float = std::is_floating_point_v<T> || std::is_same_v<T, Half>;

}  // namespace exact_sign

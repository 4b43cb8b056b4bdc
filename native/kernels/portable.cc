// The kernels in standard C++, one element at a time, for any CPU and compiler.

#include <cstring>
#include <limits>
#include <type_traits>

#include "kernels/kernels.h"

namespace exact_sign {
namespace {

constexpr unsigned kHalfSignBit = 0x8000;
constexpr unsigned kHalfInfinity = 0x7c00;

template <typename T>
T Load(const uint8_t* values, size_t index) {
  T value{};
  std::memcpy(&value, values + (index * sizeof(T)), sizeof(T));
  return value;
}

template <typename T>
int CodeOf(T x) {
  int code = static_cast<int>(x > 0);
  if constexpr (std::is_signed_v<T>) code -= static_cast<int>(x < 0);
  if constexpr (std::is_floating_point_v<T>) code += kNaNCode * static_cast<int>(x != x);
  return code;
}

int CodeOf(Half x) {
  const auto bits = static_cast<unsigned>(x);
  const unsigned magnitude = bits & ~kHalfSignBit;
  if (magnitude > kHalfInfinity) return kNaNCode;
  return static_cast<int>(magnitude != 0) * (bits == magnitude ? 1 : -1);
}

template <size_t kWords>
int CodeOf(const Decimal<kWords>& words) {
  uint32_t any_bit = 0;
  for (const uint32_t word : words) any_bit |= word;
  return static_cast<int32_t>(words.back()) < 0 ? -1 : CodeOf(any_bit);
}

template <typename T>
T SignOf(T x, bool signed_zero) {
  const int code = CodeOf(x);
  if constexpr (std::is_integral_v<T>) {
    return static_cast<T>(code);
  } else if constexpr (std::is_same_v<T, Half>) {
    constexpr std::array kByCode = {Half{0xbc00}, Half{0}, Half{0x3c00}, Half{0x7e00}};
    return signed_zero && code == 0 ? x : kByCode[code + 1];
  } else {
    constexpr std::array<T, 4> kByCode = {-1, 0, 1, std::numeric_limits<T>::quiet_NaN()};
    return signed_zero && code == 0 ? x : kByCode[code + 1];
  }
}

template <typename T>
int CodeAt(const Column& column, size_t index) {
  const size_t bit = column.first_bit + index;
  const bool is_null =
      column.validity != nullptr && ((column.validity[bit / 8] >> (bit % 8)) & 1) == 0;
  return is_null ? kInvalidCode : CodeOf(Load<T>(column.values, index));
}

// Each works on a copy of the column, which the compiler knows that `out` cannot alias.
template <typename T>
struct Kernels {
  static void Signs(const Column& shared, uint8_t* out, SignOptions options) {
    const Column column = shared;
    for (size_t i = 0; i < column.length; ++i) {
      const T sign = SignOf(Load<T>(column.values, i), options.signed_zero);
      std::memcpy(out + (i * sizeof(T)), &sign, sizeof(T));
    }
  }

  static void Codes(const Column& shared, uint8_t* out, int shift) {
    const Column column = shared;
    for (size_t i = 0; i < column.length; ++i) {
      out[i] = static_cast<uint8_t>(CodeAt<T>(column, i) + shift);
    }
  }

  static Tally Counts(const Column& column) {
    Tally tally{};
    for (size_t i = 0; i < column.length; ++i) ++tally[CodeAt<T>(column, i) - kInvalidCode];
    return tally;
  }
};

}  // namespace

constinit const Isa kPortable = MakeIsa<Kernels>("portable");

}  // namespace exact_sign

// The column kernels: plain C++ over pointers and lengths, with no Node-API.

#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <type_traits>
#include <utility>

#include "kernels/decimal_text.h"
#include "kernels/sums.h"
#include "kernels/text.h"
#include "protocol.h"

// The vector kernels are written with the vector extensions of GCC and Clang.
#if defined(__GNUC__) && defined(__x86_64__)
#define EXACT_SIGN_X64
#elif defined(__GNUC__) && defined(__AARCH64EL__)
#define EXACT_SIGN_ARM64
#endif

namespace exact_sign {

// The bits of an IEEE 754 binary16.
enum class Half : uint16_t {};

// A two's complement integer, least significant word first.
template <size_t kWords>
using Decimal = std::array<uint32_t, kWords>;

// In the order of Element.
using ElementTypes = std::tuple<int8_t, uint8_t, int16_t, uint16_t, int32_t, uint32_t, int64_t,
                                uint64_t, Half, float, double, Decimal<4>, Decimal<8>, Code>;

static_assert(std::tuple_size_v<ElementTypes> == kElementCount);

constexpr size_t SizeOf(Element element) {
  constexpr auto kSizes =
      std::apply([](auto... sample) { return std::array{sizeof sample...}; }, ElementTypes{});
  return kSizes[static_cast<size_t>(element)];
}

constexpr bool IsInteger(Element element) { return element <= Element::kUint64; }
constexpr bool HasSigns(Element element) { return element <= Element::kFloat64; }

// No pointer here needs any alignment.
struct Column {
  Element element = Element::kInt8;
  const uint8_t* values = nullptr;
  size_t length = 0;
  // Arrow's bitmap, if any: element `i` is null where bit `first_bit + i` is clear.
  const uint8_t* validity = nullptr;
  size_t first_bit = 0;

  size_t ByteLength() const { return length * SizeOf(element); }

  Column Slice(size_t start, size_t count) const {
    return {element, values + (start * SizeOf(element)), count, validity, first_bit + start};
  }
};

inline constexpr int kNoSignCode = static_cast<int>(Code::kNoSign);
inline constexpr int kNaNCode = static_cast<int>(Code::kNaN);

// How many elements have each code, from kNoSignCode up.
using Tally = std::array<uint64_t, kNaNCode - kNoSignCode + 1>;

struct SignOptions {
  bool signed_zero = false;
  // Write past the cache. That saves reading `out` first, when it is too large to stay there.
  bool stream = false;
};

// An unsigned integer of 256 bits, least significant word first.
using Magnitude = std::array<uint32_t, 8>;

// Which integers and floats fit a declared scale and precision.
struct AmountLimits {
  // For a float, this counts units of the last place.
  Magnitude largest{};
  // How many decimal zeros each must end in, as a Decimal may have more places than were declared.
  size_t zeros = 0;
  // For a float: ten to the power of the scale.
  double units_in_one = 1;
  // The code of an integer that does not fit.
  uint8_t bad_code = 0;

  // A magnitude of at most `cap`, up to which every integer fits.
  uint64_t LargestSure(uint64_t cap) const {
    if (zeros > 0) return 0;
    const bool is_wide = std::any_of(&largest[2], largest.data() + largest.size(),
                                     [](uint32_t word) { return word != 0; });
    return is_wide ? cap : std::min(cap, (uint64_t{largest[1]} << 32) | largest[0]);
  }
};

template <typename T>
concept Amount = std::is_arithmetic_v<T> || (sizeof(T) > sizeof(uint64_t));

// The kernels for one element type. `out` is the input itself, or does not overlap it.
struct ElementKernels {
  // Null unless HasSigns.
  void (*signs)(const Column& column, uint8_t* out, SignOptions options);
  void (*codes)(const Column& column, uint8_t* out, int shift);
  Tally (*counts)(const Column& column);
  // Null unless it is an Amount. It takes at most kAmountsPerBlock elements.
  void (*amounts)(const Column& block, const AmountLimits& limits, uint8_t* out, Sums& sums);
};

struct Isa {
  const char* name;
  std::array<ElementKernels, kElementCount> kernels;
  TextKernel text_codes;
  DecimalKernel decimal_codes;
};

// Instantiates `Kernels<T>::Signs`, `Codes`, `Counts` and `Amounts` for every element type.
template <template <typename> class Kernels>
constexpr Isa MakeIsa(const char* name, TextKernel text_codes, DecimalKernel decimal_codes) {
  const auto kernels_for = []<typename T>(T) {
    ElementKernels kernels{nullptr, Kernels<T>::Codes, Kernels<T>::Counts, nullptr};
    if constexpr (Amount<T>) kernels.amounts = Kernels<T>::Amounts;
    if constexpr (sizeof(T) <= sizeof(uint64_t) && !std::is_same_v<T, Code>) {
      kernels.signs = Kernels<T>::Signs;
    }
    return kernels;
  };
  const auto for_all = [&](auto... sample) { return std::array{kernels_for(sample)...}; };
  return {name, std::apply(for_all, ElementTypes{}), text_codes, decimal_codes};
}

extern const Isa kPortable;
#if defined(EXACT_SIGN_X64)
extern const Isa kSse2;
extern const Isa kAvx2;
extern const Isa kAvx512;
#elif defined(EXACT_SIGN_ARM64)
extern const Isa kNeon;
#endif

}  // namespace exact_sign

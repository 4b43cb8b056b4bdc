// Sixteen bytes of a row, and the few things that the text kernel does with them.

#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "kernels/kernels.h"

#if defined(EXACT_SIGN_X64)
#include <emmintrin.h>
#elif defined(EXACT_SIGN_ARM64)
#include <arm_neon.h>
#endif

namespace exact_sign::text {

inline constexpr size_t kPieceBytes = 16;

// For any CPU and compiler. The loops have no branch, so a compiler can use vectors for them.
struct PortablePiece {
  using Bytes = std::array<uint8_t, kPieceBytes>;

  template <typename Operation>
  static Bytes Each(Bytes a, Bytes b, Operation operation) {
    for (size_t i = 0; i < kPieceBytes; ++i) a[i] = static_cast<uint8_t>(operation(a[i], b[i]));
    return a;
  }

  static Bytes And(Bytes a, Bytes b) {
    return Each(a, b, [](uint8_t x, uint8_t y) { return x & y; });
  }

  static Bytes Or(Bytes a, Bytes b) {
    return Each(a, b, [](uint8_t x, uint8_t y) { return x | y; });
  }

  static Bytes Minus(Bytes a, Bytes b) {
    return Each(a, b, [](uint8_t x, uint8_t y) { return x - y; });
  }

  // By how much each byte of `a` is above that of `b`.
  static Bytes Excess(Bytes a, Bytes b) {
    return Each(a, b, [](uint8_t x, uint8_t y) { return std::max(x, y) - y; });
  }

  static Bytes Hashed(Bytes bytes) {
    return Each(bytes, bytes, [](uint8_t x, uint8_t /*same*/) { return HashedAs(x); });
  }

  static bool IsZero(Bytes bytes) {
    std::array<uint64_t, 2> halves{};
    std::memcpy(halves.data(), bytes.data(), sizeof halves);
    return (halves[0] | halves[1]) == 0;
  }
};

#if defined(EXACT_SIGN_X64) || defined(EXACT_SIGN_ARM64)

// An amount rarely fills 16 bytes, so wider vectors would gain little.
struct VectorPiece {
  using Bytes [[gnu::vector_size(kPieceBytes)]] = uint8_t;

  static Bytes And(Bytes a, Bytes b) { return a & b; }
  static Bytes Or(Bytes a, Bytes b) { return a | b; }
  static Bytes Minus(Bytes a, Bytes b) { return a - b; }

  static Bytes Hashed(Bytes bytes) {
    const Bytes distance = Excess(bytes ^ '0', Bytes{} + 9);
    const Bytes top = Bytes{} + HashedAs(UINT8_MAX);
    return distance < top ? distance : top;
  }

#ifdef EXACT_SIGN_X64
  static Bytes Excess(Bytes a, Bytes b) {
    return reinterpret_cast<Bytes>(
        _mm_subs_epu8(reinterpret_cast<__m128i>(a), reinterpret_cast<__m128i>(b)));
  }

  static bool IsZero(Bytes bytes) {
    return _mm_movemask_epi8(reinterpret_cast<__m128i>(bytes == 0)) == 0xffff;
  }
#else
  static Bytes Excess(Bytes a, Bytes b) { return vqsubq_u8(a, b); }
  static bool IsZero(Bytes bytes) { return vmaxvq_u32(vreinterpretq_u32_u8(bytes)) == 0; }
#endif
};

#endif

}  // namespace exact_sign::text

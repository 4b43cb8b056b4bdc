// Sixteen bytes of a row, and the few things that the text kernels do with them.

#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "kernels/kernels.h"

#if defined(EXACT_SIGN_X64)
#include <emmintrin.h>
#elif defined(EXACT_SIGN_ARM64)
#include <arm_neon.h>
#endif

namespace exact_sign::text {

inline constexpr size_t kPieceBytes = 16;

// Eight bytes at a time in an integer, for any CPU and compiler.
class PortablePiece {
 public:
  using Bytes = std::array<uint64_t, 2>;

  static Bytes And(Bytes a, Bytes b) { return {a[0] & b[0], a[1] & b[1]}; }
  static Bytes Or(Bytes a, Bytes b) { return {a[0] | b[0], a[1] | b[1]}; }
  static Bytes Minus(Bytes a, Bytes b) { return {Difference(a[0], b[0]), Difference(a[1], b[1])}; }

  // By how much each byte of `a` is above that of `b`.
  static Bytes Excess(Bytes a, Bytes b) { return {ExcessOf(a[0], b[0]), ExcessOf(a[1], b[1])}; }

  static Bytes Hashed(Bytes bytes) { return {HashedOf(bytes[0]), HashedOf(bytes[1])}; }
  static bool IsZero(Bytes bytes) { return (bytes[0] | bytes[1]) == 0; }

 private:
  static constexpr uint64_t kOnes = 0x0101'0101'0101'0101;
  static constexpr uint64_t kTops = kOnes * 0x80;

  // With the top bits set aside, no byte borrows from the next.
  static uint64_t Difference(uint64_t a, uint64_t b) {
    return ((a | kTops) - (b & ~kTops)) ^ ((a ^ ~b) & kTops);
  }

  static uint64_t ExcessOf(uint64_t a, uint64_t b) {
    const uint64_t difference = Difference(a, b);
    const uint64_t borrows = ((~a & b) | (~(a ^ b) & difference)) & kTops;
    return difference & ~((borrows >> 7) * UINT8_MAX);
  }

  static uint64_t HashedOf(uint64_t bytes) {
    const uint64_t distance = ExcessOf(bytes ^ (kOnes * '0'), kOnes * 9);
    return distance - ExcessOf(distance, kOnes * HashedAs(UINT8_MAX));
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

  // Bit `i` is set where a comparison holds for byte `i`.
  template <typename Holds>
  static uint64_t Bits(Holds holds) {
    return static_cast<uint32_t>(_mm_movemask_epi8(reinterpret_cast<__m128i>(holds)));
  }
#else
  static Bytes Excess(Bytes a, Bytes b) { return vqsubq_u8(a, b); }
  static bool IsZero(Bytes bytes) { return vmaxvq_u32(vreinterpretq_u32_u8(bytes)) == 0; }

  template <typename Holds>
  static uint64_t Bits(Holds holds) {
    constexpr Bytes kWeights = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    const Bytes bits = reinterpret_cast<Bytes>(holds) & kWeights;
    return vaddv_u8(vget_low_u8(bits)) | (uint64_t{vaddv_u8(vget_high_u8(bits))} << 8);
  }
#endif
};

#endif

}  // namespace exact_sign::text

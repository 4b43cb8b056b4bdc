// The bytes of one row of text, as the masks that text_forms.h asks for.

#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "kernels/kernels.h"
#include "kernels/text_forms.h"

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
  PortablePiece() = default;
  explicit PortablePiece(const uint8_t* from) {
    for (size_t i = 0; i < kPieceBytes; ++i) halves_[i / 8] |= uint64_t{from[i]} << (8 * (i % 8));
  }

  Mask Equal(uint8_t byte) const { return Between(byte, byte); }

  // Both bounds must be ASCII, or neither.
  Mask Between(uint8_t low, uint8_t high) const {
    return InHalf(halves_[0], low, high) | (InHalf(halves_[1], low, high) << 8);
  }

 private:
  static Mask InHalf(uint64_t bytes, uint8_t low, uint8_t high) {
    constexpr uint64_t kOnes = 0x0101'0101'0101'0101;
    const uint64_t seven_bits = bytes & (kOnes * 0x7f);
    const uint64_t reach_low = seven_bits + (kOnes * (0x80 - (low & 0x7f)));
    const uint64_t pass_high = seven_bits + (kOnes * (0x7f - (high & 0x7f)));
    const uint64_t same_top = low < 0x80 ? ~bytes : bytes;
    const uint64_t hits = reach_low & ~pass_high & same_top & (kOnes * 0x80);
    return (hits * 0x0002'0408'1020'4081) >> 56;
  }

  std::array<uint64_t, 2> halves_{};
};

#if defined(EXACT_SIGN_X64) || defined(EXACT_SIGN_ARM64)

// An amount rarely fills 16 bytes, so wider vectors would gain nothing.
class VectorPiece {
 public:
  VectorPiece() = default;
  explicit VectorPiece(const uint8_t* from) { std::memcpy(&bytes_, from, sizeof bytes_); }

  Mask Equal(uint8_t byte) const { return MaskOf(bytes_ == byte); }

  Mask Between(uint8_t low, uint8_t high) const {
    // Moved to the bottom of the signed range, it takes one comparison.
    const auto moved = reinterpret_cast<Hits>(bytes_ + static_cast<uint8_t>(0x80 - low));
    return MaskOf(moved < static_cast<int8_t>(0x81 + high - low));
  }

 private:
  using Bytes [[gnu::vector_size(kPieceBytes)]] = uint8_t;
  using Hits [[gnu::vector_size(kPieceBytes)]] = int8_t;

  static Mask MaskOf(Hits hits) {
#ifdef EXACT_SIGN_X64
    return static_cast<uint32_t>(_mm_movemask_epi8(reinterpret_cast<__m128i>(hits)));
#else
    const uint8x16_t weights = vreinterpretq_u8_u64(vdupq_n_u64(0x8040'2010'0804'0201));
    const uint8x16_t bits = vandq_u8(reinterpret_cast<uint8x16_t>(hits), weights);
    return vaddvq_u16(vreinterpretq_u16_u8(vzip1q_u8(bits, vextq_u8(bits, bits, 8))));
#endif
  }

  Bytes bytes_{};
};

#endif

// It loads kPieces whole pieces, whatever its length.
template <typename Piece, size_t kPieces>
class Row {
 public:
  static constexpr size_t kLoadedBytes = kPieces * kPieceBytes;

  Row(const uint8_t* from, size_t length) : all_((Mask{1} << length) - 1) {
    for (size_t i = 0; i < kPieces; ++i) pieces_[i] = Piece(from + (i * kPieceBytes));
  }

  Mask All() const { return all_; }

  Mask Equal(uint8_t byte) const {
    return Join([=](const Piece& piece) { return piece.Equal(byte); });
  }

  Mask Between(uint8_t low, uint8_t high) const {
    return Join([=](const Piece& piece) { return piece.Between(low, high); });
  }

 private:
  template <typename MaskOf>
  Mask Join(MaskOf mask_of) const {
    Mask mask = 0;
    for (size_t i = 0; i < kPieces; ++i) mask |= mask_of(pieces_[i]) << (i * kPieceBytes);
    return mask & all_;
  }

  std::array<Piece, kPieces> pieces_;
  Mask all_;
};

}  // namespace exact_sign::text

#include "kernels/vector_support.h"

#ifdef EXACT_SIGN_ARM64

#include <arm_neon.h>

namespace exact_sign::neon {

constexpr size_t kVectorBytes = 16;
using Register = int16x8_t;

inline Register Pack(Register a, Register b) {
  return vreinterpretq_s16_s8(vqmovn_high_s16(vqmovn_s16(a), b));
}

inline Register HighHalves(Register a, Register b) {
  return vreinterpretq_s16_s32(vuzp2q_s32(vreinterpretq_s32_s16(a), vreinterpretq_s32_s16(b)));
}

inline Register InOrder(Register packed) { return packed; }

// NEON has no intrinsic for a streaming store.
inline void Stream(Register* to, Register lanes) { std::memcpy(to, &lanes, sizeof lanes); }

inline void EndStream() {}

#include "kernels/vector_kernels.h"

}  // namespace exact_sign::neon

constinit const exact_sign::Isa exact_sign::kNeon =
    MakeIsa<neon::Kernels>("neon", VectorTextCodes, VectorDecimalCodes);

#endif

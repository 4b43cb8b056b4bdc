#include "kernels/vector_support.h"

#ifdef EXACT_SIGN_X64

#include <emmintrin.h>

namespace exact_sign::sse2 {

constexpr size_t kVectorBytes = 16;
using Register = __m128i;

inline Register Pack(Register a, Register b) { return _mm_packs_epi16(a, b); }

inline Register HighHalves(Register a, Register b) {
  return _mm_castps_si128(
      _mm_shuffle_ps(_mm_castsi128_ps(a), _mm_castsi128_ps(b), _MM_SHUFFLE(3, 1, 3, 1)));
}

inline Register InOrder(Register packed) { return packed; }

inline void Stream(Register* to, Register lanes) { _mm_stream_si128(to, lanes); }

inline void EndStream() { _mm_sfence(); }

#include "kernels/vector_kernels.h"

}  // namespace exact_sign::sse2

constinit const exact_sign::Isa exact_sign::kSse2 =
    MakeIsa<sse2::Kernels>("sse2", VectorTextCodes, VectorDecimalCodes);

#endif

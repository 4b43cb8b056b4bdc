#include "kernels/vector_support.h"

#ifdef EXACT_SIGN_X64

#include <immintrin.h>

EXACT_SIGN_BEGIN_TARGET("avx2")

namespace exact_sign::avx2 {

constexpr size_t kVectorBytes = 32;
using Register = __m256i;

inline Register Pack(Register a, Register b) { return _mm256_packs_epi16(a, b); }

inline Register HighHalves(Register a, Register b) {
  return _mm256_castps_si256(
      _mm256_shuffle_ps(_mm256_castsi256_ps(a), _mm256_castsi256_ps(b), _MM_SHUFFLE(3, 1, 3, 1)));
}

inline Register InOrder(Register packed) {
  return _mm256_permute4x64_epi64(packed, _MM_SHUFFLE(3, 1, 2, 0));
}

inline void Stream(Register* to, Register lanes) { _mm256_stream_si256(to, lanes); }

inline void EndStream() { _mm_sfence(); }

#include "kernels/vector_kernels.h"

}  // namespace exact_sign::avx2

EXACT_SIGN_END_TARGET

constinit const exact_sign::Isa exact_sign::kAvx2 =
    MakeIsa<avx2::Kernels>("avx2", VectorTextCodes, VectorDecimalCodes);

#endif

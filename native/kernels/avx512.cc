#include "kernels/vector_support.h"

#ifdef EXACT_SIGN_X64

#include <immintrin.h>

// Only these versions of Clang have evex512, and under Zig they need it.
#if defined(__clang__) && !defined(__apple_build_version__) && __clang_major__ >= 18 && \
    __clang_major__ < 22
EXACT_SIGN_BEGIN_TARGET("avx512f,avx512bw,avx512dq,evex512")
#else
EXACT_SIGN_BEGIN_TARGET("avx512f,avx512bw,avx512dq")
#endif

namespace exact_sign::avx512 {

constexpr size_t kVectorBytes = 64;
using Register = __m512i;

inline Register Pack(Register a, Register b) { return _mm512_packs_epi16(a, b); }

inline Register HighHalves(Register a, Register b) {
  return _mm512_castps_si512(
      _mm512_shuffle_ps(_mm512_castsi512_ps(a), _mm512_castsi512_ps(b), _MM_SHUFFLE(3, 1, 3, 1)));
}

inline Register InOrder(Register packed) {
  return _mm512_permutex2var_epi64(packed, _mm512_setr_epi64(0, 2, 4, 6, 1, 3, 5, 7), packed);
}

inline void Stream(Register* to, Register lanes) { _mm512_stream_si512(to, lanes); }

inline void EndStream() { _mm_sfence(); }

#include "kernels/vector_kernels.h"

}  // namespace exact_sign::avx512

EXACT_SIGN_END_TARGET

constinit const exact_sign::Isa exact_sign::kAvx512 =
    MakeIsa<avx512::Kernels>("avx512", VectorTextCodes, VectorDecimalCodes);

#endif

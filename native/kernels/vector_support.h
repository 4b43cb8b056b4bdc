// What vector_kernels.h needs that must not be compiled for a particular instruction set.
// An inline function built with AVX could be the copy that the linker keeps for everyone.

#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <limits>
#include <tuple>
#include <type_traits>
#include <utility>

#include "kernels/float_bits.h"
#include "kernels/kernels.h"
#include "kernels/number_amounts.h"

// Between these two, functions are compiled for the named CPU features. The build needs no flags,
// so nothing outside can use an instruction that the CPU may lack.
#define EXACT_SIGN_PRAGMA(text) _Pragma(#text)
#if defined(__clang__)
#define EXACT_SIGN_BEGIN_TARGET(features) \
  EXACT_SIGN_PRAGMA(clang attribute push(__attribute__((target(features))), apply_to = function))
#define EXACT_SIGN_END_TARGET EXACT_SIGN_PRAGMA(clang attribute pop)
#else
#define EXACT_SIGN_BEGIN_TARGET(features) \
  EXACT_SIGN_PRAGMA(GCC push_options) EXACT_SIGN_PRAGMA(GCC target(features))
#define EXACT_SIGN_END_TARGET EXACT_SIGN_PRAGMA(GCC pop_options)
#endif

namespace exact_sign {

// Up to 64 bits of a bitmap. It reads no byte that holds none of them.
inline uint64_t ReadBits(const uint8_t* bitmap, size_t first_bit, size_t count) {
  const uint8_t* first_byte = bitmap + (first_bit / 8);
  const size_t skipped = first_bit % 8;
  const size_t whole_bytes = (count + 7) / 8;
  uint64_t bits = 0;
  std::memcpy(&bits, first_byte, whole_bytes);
  bits >>= skipped;
  if (skipped + count > whole_bytes * 8) {
    bits |= uint64_t{first_byte[whole_bytes]} << ((whole_bytes * 8) - skipped);
  }
  return bits;
}

}  // namespace exact_sign

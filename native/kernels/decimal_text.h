// The scanner of plain decimals, such as -12.50. lib/text/decimals.ts is its twin.

#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "kernels/sums.h"
#include "kernels/text_rows.h"

namespace exact_sign {

struct DecimalText {
  TextColumn column;
  // Arrow's bitmap, if any: row `i` is null where bit `first_bit + i` is clear.
  const uint8_t* validity = nullptr;
  size_t first_bit = 0;
  // How many places before and after the point may hold a digit other than 0. Together they are at
  // most kMostDigits, or else both are left without a limit.
  size_t whole_places = SIZE_MAX;
  size_t scale = SIZE_MAX;
  // A row that is one of these gets the code of a null. Any other that is refused gets `bad_code`.
  std::span<const ByteSpan> missing;
  uint8_t bad_code = 0;

  bool IsScaled() const { return scale <= kMostDigits && whole_places <= kMostDigits - scale; }
};

// Writes the codes of `count` rows from `start` at the same places in `out`. If the text IsScaled,
// it adds each row that fits to `sums`.
using DecimalKernel = void (*)(const DecimalText& text, size_t start, size_t count, uint8_t* out,
                               Sums& sums);

void PortableDecimalCodes(const DecimalText& text, size_t start, size_t count, uint8_t* out,
                          Sums& sums);
void VectorDecimalCodes(const DecimalText& text, size_t start, size_t count, uint8_t* out,
                        Sums& sums);

}  // namespace exact_sign

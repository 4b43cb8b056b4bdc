// The text kernel. It has no grammar: it matches each row against the shapes that lib/text has
// described.

#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "kernels/text_rows.h"
#include "protocol.h"

namespace exact_sign {

// A row has this shape if each byte is from `low` to `low + span`. Past `length`, any byte is.
struct Shape {
  std::array<uint8_t, kLongestRow> low;
  std::array<uint8_t, kLongestRow> span;
  std::array<uint8_t, kLongestRow> counts;
  uint8_t length;
  // For a row whose bytes that count are all at their lowest, and for any other. Then both again,
  // with Pending::kBad in place of Code::kNoSign.
  std::array<uint8_t, 4> codes;
  std::array<uint8_t, 11> padding;
};

static_assert(sizeof(Shape) == static_cast<size_t>(ShapeLayout::kSize));
static_assert(offsetof(Shape, low) == static_cast<size_t>(ShapeLayout::kLow));
static_assert(offsetof(Shape, span) == static_cast<size_t>(ShapeLayout::kSpan));
static_assert(offsetof(Shape, counts) == static_cast<size_t>(ShapeLayout::kCounts));
static_assert(offsetof(Shape, length) == static_cast<size_t>(ShapeLayout::kLength));
static_assert(offsetof(Shape, codes) == static_cast<size_t>(ShapeLayout::kCodes));

inline constexpr size_t kSlotCount = (size_t{1} << kSlotBits) + kProbes;

// lib/addon/shape-table.ts fills it.
struct ShapeTable {
  // kSlotCount indices of 16 bits, with 0 in an empty slot. They are checked, but must not change.
  const uint8_t* slots = nullptr;
  // Not empty.
  std::span<const Shape> shapes;
  bool marks_bad = false;
};

// All digits hash alike, and so does all that is not ASCII, which has the digits of other scripts.
constexpr uint8_t HashedAs(uint8_t byte) {
  return static_cast<uint8_t>(std::clamp((byte ^ '0') - 9, 0, 0x80 - 9));
}

// `words` has HashedAs each byte of the row, and then zeros. More zeros give the same slot.
template <size_t kWords>
constexpr size_t FirstSlotOf(const std::array<uint64_t, kWords>& words) {
  uint64_t hash = 0;
  uint64_t factor = 1;
#pragma GCC unroll 8
  for (const uint64_t word : words) {
    factor *= kHashFactor;
    hash += word * factor;
  }
  return static_cast<size_t>(hash >> (64 - kSlotBits));
}

// Writes the codes of `count` rows from `start` at the same places in `out`. A row of no known
// shape gets Pending::kUnread.
using TextKernel = void (*)(const TextColumn& column, const ShapeTable& table, size_t start,
                            size_t count, uint8_t* out);

void PortableTextCodes(const TextColumn& column, const ShapeTable& table, size_t start,
                       size_t count, uint8_t* out);
void VectorTextCodes(const TextColumn& column, const ShapeTable& table, size_t start, size_t count,
                     uint8_t* out);

}  // namespace exact_sign

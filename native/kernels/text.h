// The text kernel. lib/kernels/text.ts is its twin for the plain form.

#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "protocol.h"

namespace exact_sign {

using ByteSpan = std::span<const uint8_t>;

// What `index` says is not trusted, and may change while it is being read.
struct TextColumn {
  TextLayout layout = TextLayout::kOffsets32;
  // One more offset than there are rows, or a view for each row.
  const uint8_t* index = nullptr;
  size_t length = 0;
  // Offsets point into the first, which must be there.
  std::span<const ByteSpan> buffers;
};

constexpr size_t EntryBytesOf(TextLayout layout) {
  return size_t{4} << static_cast<size_t>(layout);
}

constexpr size_t EntriesFor(TextLayout layout, size_t rows) {
  return layout == TextLayout::kViews ? rows : rows + 1;
}

// Writes the codes of `count` rows from `start` at the same places in `out`. A row of no common
// form gets Pending::kUnread.
using TextKernel = void (*)(const TextColumn& column, bool amounts, size_t start, size_t count,
                            uint8_t* out);

void PortableTextCodes(const TextColumn& column, bool amounts, size_t start, size_t count,
                       uint8_t* out);
void VectorTextCodes(const TextColumn& column, bool amounts, size_t start, size_t count,
                     uint8_t* out);

}  // namespace exact_sign

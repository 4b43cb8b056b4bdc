// Finds the bytes of each row of an Arrow text column. lib/kernels/text-rows.ts is its twin.

#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "kernels/memory.h"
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
  // The number by which a view names the first of them.
  uint32_t first_buffer = 0;
};

constexpr size_t EntryBytesOf(TextLayout layout) {
  return size_t{4} << static_cast<size_t>(layout);
}

constexpr size_t EntriesFor(TextLayout layout, size_t rows) {
  return layout == TextLayout::kViews ? rows : rows + 1;
}

namespace text {

// Where a row is, unchecked. A negative offset or length is a huge one here, and fails IsInside.
struct Row {
  ByteSpan buffer;
  uint64_t from = 0;
  uint64_t length = 0;

  bool IsInside() const { return from <= buffer.size() && length <= buffer.size() - from; }
};

template <typename Offset>
class RowsByOffset {
 public:
  explicit RowsByOffset(const TextColumn& column)
      : index_(column.index), buffer_(column.buffers.front()) {}

  Row operator[](size_t row) const {
    const uint64_t from = ReadOnce<Offset>(index_ + (row * sizeof(Offset)));
    const uint64_t to = ReadOnce<Offset>(index_ + ((row + 1) * sizeof(Offset)));
    return {buffer_, from, to - from};
  }

 private:
  const uint8_t* index_;
  ByteSpan buffer_;
};

class RowsByView {
 public:
  explicit RowsByView(const TextColumn& column)
      : views_(column.index, column.length * kViewBytes),
        buffers_(column.buffers),
        first_buffer_(column.first_buffer) {}

  Row operator[](size_t row) const {
    const auto [length, prefix, buffer, offset] =
        ReadOnce<std::array<uint32_t, 4>>(views_.data() + (row * kViewBytes));
    if (length <= kLongestInlineView) return {views_, (row * kViewBytes) + sizeof length, length};
    const uint32_t place = buffer - first_buffer_;
    return {place < buffers_.size() ? buffers_[place] : ByteSpan(),
            static_cast<uint64_t>(static_cast<int32_t>(offset)), length};
  }

 private:
  static constexpr size_t kViewBytes = EntryBytesOf(TextLayout::kViews);

  ByteSpan views_;
  std::span<const ByteSpan> buffers_;
  uint32_t first_buffer_;
};

// Calls `work` with the finder of rows that suits the column's layout.
template <typename Work>
void WithRows(const TextColumn& column, const Work& work) {
  switch (column.layout) {
    case TextLayout::kOffsets32:
      work(RowsByOffset<int32_t>(column));
      break;
    case TextLayout::kOffsets64:
      work(RowsByOffset<int64_t>(column));
      break;
    case TextLayout::kViews:
      work(RowsByView(column));
      break;
  }
}

// The buffers that the views point into. One may come more than once, but not twice in a row.
inline std::vector<uint32_t> BuffersNamedBy(ByteSpan views) {
  using View = std::array<uint32_t, 4>;
  std::vector<uint32_t> named;
  for (size_t at = 0; at + sizeof(View) <= views.size(); at += sizeof(View)) {
    const auto [length, prefix, buffer, offset] = ReadOnce<View>(views.data() + at);
    const bool is_new = named.empty() || named.back() != buffer;
    if (is_new && length > kLongestInlineView) named.push_back(buffer);
  }
  return named;
}

}  // namespace text
}  // namespace exact_sign

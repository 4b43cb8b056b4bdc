#include "kernels/text.h"

#include <array>
#include <atomic>
#include <cstring>

#include "kernels/text_forms.h"
#include "kernels/text_rows.h"

namespace exact_sign {
namespace {

using text::kUnread;

constexpr size_t kLongestRow = 63;
constexpr uint32_t kLongestInlineView = 12;

// The fence keeps the compiler from loading it again after it has been checked, when another thread
// may have changed it.
template <typename T>
T ReadOnce(const uint8_t* from) {
  T value{};
  std::memcpy(&value, from, sizeof value);
  std::atomic_signal_fence(std::memory_order_seq_cst);
  return value;
}

template <typename Piece, bool kAmounts>
class Reader {
 public:
  template <typename Offset>
  static void ByOffsets(const TextColumn& column, size_t start, size_t count, uint8_t* out) {
    const ByteSpan bytes = column.buffers.front();
    const uint8_t* const index = column.index;
    uint64_t from = ReadOnce<Offset>(index + (start * sizeof(Offset)));
    for (size_t row = start; row < start + count; ++row) {
      const uint64_t to = ReadOnce<Offset>(index + ((row + 1) * sizeof(Offset)));
      out[row] = static_cast<uint8_t>(CodeOfSpan(bytes, from, to - from));
      from = to;
    }
  }

  static void ByViews(const TextColumn& column, size_t start, size_t count, uint8_t* out) {
    constexpr size_t kViewBytes = EntryBytesOf(TextLayout::kViews);
    const ByteSpan views(column.index, column.length * kViewBytes);
    for (size_t row = start; row < start + count; ++row) {
      const auto [length, prefix, buffer, offset] =
          ReadOnce<std::array<uint32_t, 4>>(views.data() + (row * kViewBytes));
      int code = kUnread;
      if (length <= kLongestInlineView) {
        code = CodeOfSpan(views, (row * kViewBytes) + sizeof length, length);
      } else if (buffer < column.buffers.size()) {
        code = CodeOfSpan(column.buffers[buffer], static_cast<int32_t>(offset), length);
      }
      out[row] = static_cast<uint8_t>(code);
    }
  }

 private:
  using ShortRow = text::Row<Piece, 1>;
  using LongRow = text::Row<Piece, 4>;

  // A negative offset or length has become a huge one.
  [[gnu::always_inline]] static int CodeOfSpan(ByteSpan bytes, uint64_t from, uint64_t length) {
    if (from > bytes.size()) return kUnread;
    const size_t room = bytes.size() - from;
    if (length <= ShortRow::kLoadedBytes && room >= ShortRow::kLoadedBytes) [[likely]] {
      return text::CodeOfRow<kAmounts>(ShortRow(bytes.data() + from, length));
    }
    return length <= room ? CodeOfLongOrLast(bytes.subspan(from), length) : kUnread;
  }

  [[gnu::noinline]] static int CodeOfLongOrLast(ByteSpan rest, size_t length) {
    if (length == 0 || length > kLongestRow) return kUnread;
    std::array<uint8_t, LongRow::kLoadedBytes> padded{};
    if (rest.size() < padded.size()) {
      std::memcpy(padded.data(), rest.data(), length);
      rest = padded;
    }
    return text::CodeOfRow<kAmounts>(LongRow(rest.data(), length));
  }
};

template <typename Reader>
void ByLayout(const TextColumn& column, size_t start, size_t count, uint8_t* out) {
  switch (column.layout) {
    case TextLayout::kOffsets32:
      Reader::template ByOffsets<int32_t>(column, start, count, out);
      break;
    case TextLayout::kOffsets64:
      Reader::template ByOffsets<int64_t>(column, start, count, out);
      break;
    case TextLayout::kViews:
      Reader::ByViews(column, start, count, out);
      break;
  }
}

template <typename Piece>
void TextCodes(const TextColumn& column, bool amounts, size_t start, size_t count, uint8_t* out) {
  (amounts ? ByLayout<Reader<Piece, true>> : ByLayout<Reader<Piece, false>>)(column, start, count,
                                                                             out);
}

}  // namespace

void PortableTextCodes(const TextColumn& column, bool amounts, size_t start, size_t count,
                       uint8_t* out) {
  TextCodes<text::PortablePiece>(column, amounts, start, count, out);
}

#if defined(EXACT_SIGN_X64) || defined(EXACT_SIGN_ARM64)
void VectorTextCodes(const TextColumn& column, bool amounts, size_t start, size_t count,
                     uint8_t* out) {
  TextCodes<text::VectorPiece>(column, amounts, start, count, out);
}
#endif

}  // namespace exact_sign

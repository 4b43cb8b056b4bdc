#include "kernels/text.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "kernels/text_pieces.h"

namespace exact_sign {
namespace {

using text::kPieceBytes;
using text::Row;

constexpr auto kUnread = static_cast<uint8_t>(Pending::kUnread);
// A branch on each row's length would mispredict, so a width is kept for so many rows.
constexpr size_t kRowsPerWidth = 512;
constexpr size_t kMostMisses = 4;

// From `kLongestRow - length` on, it is the mask of a row of that length.
constexpr auto kMasks = [] {
  std::array<uint8_t, 2 * kLongestRow> masks{};
  for (size_t i = 0; i < kLongestRow; ++i) masks[i] = UINT8_MAX;
  return masks;
}();

// The shape that a short row of each length and first byte had last. In most columns that is all
// it takes to tell them apart, and it is quicker than a hash.
class RecentShapes {
 public:
  uint16_t& For(const uint8_t* row, size_t length) { return indices_[(length << 8) + *row]; }

 private:
  std::array<uint16_t, (kPieceBytes + 1) << 8> indices_{};
};

// Matches rows against shapes. It loads kPieces whole pieces of each row, whatever its length.
template <typename Piece, size_t kPieces>
class Matcher {
 public:
  static constexpr size_t kWidth = kPieces * kPieceBytes;

  // Stops at the first row that has not the shape that its length and first byte last had.
  template <typename Rows>
  [[gnu::noinline]] static size_t MatchRecent(const Rows rows, const ShapeTable& table,
                                              RecentShapes& recent, size_t at, size_t end,
                                              uint8_t* out) {
    const Shape* const shapes = table.shapes.data();
    const size_t last_code = LastCodeOf(table);
    for (; at < end; ++at) {
      const Row row = rows[at];
      if (!CanLoad(row)) break;
      const uint8_t* const bytes = row.buffer.data() + row.from;
      const Shape& shape = shapes[recent.For(bytes, row.length)];
      if (!Fits(shape, bytes, row.length)) break;
      out[at] = CodeOf(shape, bytes, last_code);
    }
    return at;
  }

  // Stops at a row that a wider matcher could take, and gives its place.
  template <typename Rows>
  [[gnu::noinline]] static size_t MatchByHash(const Rows rows, const ShapeTable& table,
                                              RecentShapes& recent, size_t at, size_t end,
                                              uint8_t* out) {
    const uint8_t* const slots = table.slots;
    const std::span<const Shape> shapes = table.shapes;
    const size_t last_code = LastCodeOf(table);
    for (; at < end; ++at) {
      const Row row = rows[at];
      // Nearly every row has the shape in its first slot.
      if (CanLoad(row)) [[likely]] {
        const uint8_t* const bytes = row.buffer.data() + row.from;
        const auto index =
            Load<uint16_t>(slots + (FirstSlot(bytes, row.length) * sizeof(uint16_t)));
        if (index < shapes.size() && Fits(shapes[index], bytes, row.length)) [[likely]] {
          out[at] = CodeOf(shapes[index], bytes, last_code);
          if constexpr (kPieces == 1) recent.For(bytes, row.length) = index;
          continue;
        }
      }
      if (row.length > kWidth && row.length <= kLongestRow) break;
      out[at] = Matcher<Piece, kLongestRow / kPieceBytes>::Search(table, row.buffer, row.from,
                                                                  row.length);
    }
    return at;
  }

  // Tries every slot, and takes any row that is not too long.
  [[gnu::noinline]] static uint8_t Search(const ShapeTable& table, ByteSpan buffer, uint64_t from,
                                          uint64_t length) {
    if (length > kWidth || !Row{buffer, from, length}.IsInside()) return kUnread;
    std::array<uint8_t, kWidth> padded{};
    const uint8_t* row = buffer.data() + from;
    if (buffer.size() - from < kWidth) {
      std::copy_n(row, length, padded.data());
      row = padded.data();
    }
    const size_t first = FirstSlot(row, length);
    for (size_t slot = first; slot < first + kProbes; ++slot) {
      const size_t index = Load<uint16_t>(table.slots + (slot * sizeof(uint16_t)));
      if (index == 0 || index >= table.shapes.size()) break;
      const Shape& shape = table.shapes[index];
      if (Fits(shape, row, length)) return CodeOf(shape, row, LastCodeOf(table));
    }
    return kUnread;
  }

 private:
  using Bytes = typename Piece::Bytes;

  static size_t LastCodeOf(const ShapeTable& table) { return table.marks_bad ? 3 : 1; }

  [[gnu::always_inline]] static bool CanLoad(const Row& row) {
    return row.length <= kWidth && row.from < std::max(row.buffer.size(), kWidth) - kWidth;
  }

  [[gnu::always_inline]] static size_t FirstSlot(const uint8_t* row, size_t length) {
    std::array<uint64_t, 2 * kPieces> words{};
#pragma GCC unroll 4
    for (size_t at = 0; at < kWidth; at += kPieceBytes) {
      const auto mask = Load<Bytes>(kMasks.data() + (kLongestRow - length) + at);
      const Bytes hashed = Piece::And(Piece::Hashed(Load<Bytes>(row + at)), mask);
      std::memcpy(&words[at / sizeof(uint64_t)], &hashed, sizeof hashed);
    }
    return FirstSlotOf(words);
  }

  // Subtracts the shape's lowest bytes from the row, and says whether `select` makes all of that 0.
  template <typename Select>
  [[gnu::always_inline]] static bool LeavesNothing(const Shape& shape, const uint8_t* row,
                                                   const uint8_t* operand, Select select) {
    Bytes left{};
#pragma GCC unroll 4
    for (size_t at = 0; at < kWidth; at += kPieceBytes) {
      const Bytes offsets = Piece::Minus(Load<Bytes>(row + at), Load<Bytes>(&shape.low[at]));
      left = Piece::Or(left, select(offsets, Load<Bytes>(operand + at)));
    }
    return Piece::IsZero(left);
  }

  [[gnu::always_inline]] static bool Fits(const Shape& shape, const uint8_t* row, size_t length) {
    return shape.length == length && LeavesNothing(shape, row, shape.span.data(), Piece::Excess);
  }

  [[gnu::always_inline]] static uint8_t CodeOf(const Shape& shape, const uint8_t* row,
                                               size_t last_code) {
    return shape
        .codes[last_code - size_t{LeavesNothing(shape, row, shape.counts.data(), Piece::And)}];
  }
};

template <typename Piece, typename Rows>
void MatchRows(const Rows rows, const ShapeTable& table, size_t at, size_t count, uint8_t* out) {
  RecentShapes recent;
  for (const size_t last = at + count; at < last;) {
    const size_t end = std::min(last, at + kRowsPerWidth);
    // One miss, as for the first '-5.00' after many a '12.50', need not mean that the column has
    // too many shapes. So that row is hashed, and the next gets another try.
    for (size_t misses = 0; misses < kMostMisses; ++misses) {
      at = Matcher<Piece, 1>::MatchRecent(rows, table, recent, at, end, out);
      at = Matcher<Piece, 1>::MatchByHash(rows, table, recent, at, std::min(at + 1, end), out);
    }
    at = Matcher<Piece, 1>::MatchByHash(rows, table, recent, at, end, out);
    at = Matcher<Piece, 2>::MatchByHash(rows, table, recent, at, end, out);
    at = Matcher<Piece, 4>::MatchByHash(rows, table, recent, at, end, out);
  }
}

template <typename Piece>
void TextCodes(const TextColumn& column, const ShapeTable& table, size_t start, size_t count,
               uint8_t* out) {
  text::WithRows(column, [&](auto rows) { MatchRows<Piece>(rows, table, start, count, out); });
}

}  // namespace

void PortableTextCodes(const TextColumn& column, const ShapeTable& table, size_t start,
                       size_t count, uint8_t* out) {
  TextCodes<text::PortablePiece>(column, table, start, count, out);
}

#if defined(EXACT_SIGN_X64) || defined(EXACT_SIGN_ARM64)
void VectorTextCodes(const TextColumn& column, const ShapeTable& table, size_t start, size_t count,
                     uint8_t* out) {
  TextCodes<text::VectorPiece>(column, table, start, count, out);
}
#endif

}  // namespace exact_sign

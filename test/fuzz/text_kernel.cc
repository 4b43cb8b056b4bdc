// A libFuzzer target for the text kernel. `npm run check fuzz` builds and runs it.
//
// Each buffer is an allocation of its own, so ASan sees a read one byte outside it.

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <span>
#include <vector>

#include "kernels/text.h"

namespace exact_sign {
namespace {

using Buffer = std::vector<uint8_t>;

constexpr auto kUnread = static_cast<uint8_t>(Pending::kUnread);

void Require(bool holds) {
  if (!holds) std::abort();
}

bool IsDigit(uint8_t byte) { return byte >= '0' && byte <= '9'; }

// A table that knows the shape of one row, behind a slot whose index is whatever the fuzzer likes.
class OneShape {
 public:
  OneShape(ByteSpan row, uint8_t other_index) : shapes_(3), slots_(kSlotCount) {
    Shape& shape = shapes_[1];
    shape.span.fill(UINT8_MAX);
    std::array<uint64_t, kLongestRow / 8> words{};
    for (size_t i = 0; i < row.size(); ++i) {
      shape.low[i] = IsDigit(row[i]) ? '0' : row[i];
      shape.span[i] = IsDigit(row[i]) ? 9 : 0;
      shape.counts[i] = i % 5 == 4 ? 0 : UINT8_MAX;
      words[i / 8] |= uint64_t{HashedAs(row[i])} << (8 * (i % 8));
    }
    shape.length = row.size();
    shape.codes = {10, 11, 12, 13};
    shapes_[0].length = shapes_[2].length = UINT8_MAX;
    const size_t first = FirstSlotOf(words);
    slots_[first] = other_index;
    slots_[first + 1] = 1;
    is_reachable_ = other_index == 1 || other_index == 2;
  }

  ShapeTable Table(bool marks_bad) const {
    return {reinterpret_cast<const uint8_t*>(slots_.data()), shapes_, marks_bad};
  }

  // What the kernel must give, found a byte at a time.
  uint8_t CodeOf(ByteSpan row, bool marks_bad) const {
    const Shape& shape = shapes_[1];
    if (!is_reachable_ || row.size() != shape.length) return kUnread;
    bool is_above = false;
    for (size_t i = 0; i < row.size(); ++i) {
      if (row[i] < shape.low[i] || row[i] > shape.low[i] + shape.span[i]) return kUnread;
      is_above = is_above || (shape.counts[i] != 0 && row[i] > shape.low[i]);
    }
    return shape.codes[(marks_bad ? 2 : 0) + (is_above ? 1 : 0)];
  }

 private:
  std::vector<Shape> shapes_;
  std::vector<uint16_t> slots_;
  bool is_reachable_ = false;
};

Buffer CodesOf(const TextColumn& column, const ShapeTable& table) {
  Buffer codes(column.length);
  Buffer portable_codes(column.length);
  VectorTextCodes(column, table, 0, column.length, codes.data());
  PortableTextCodes(column, table, 0, column.length, portable_codes.data());
  Require(codes == portable_codes);
  return codes;
}

// The index is whatever the fuzzer likes.
void ReadAnyIndex(TextLayout layout, ByteSpan entries, const Buffer& bytes,
                  const ShapeTable& table) {
  const size_t count = entries.size() / EntryBytesOf(layout);
  if (count < EntriesFor(layout, 1)) return;
  const Buffer index(entries.data(), entries.data() + (count * EntryBytesOf(layout)));
  const std::array buffers = {ByteSpan(bytes), ByteSpan()};
  CodesOf({layout, index.data(), count - EntriesFor(layout, 0), buffers}, table);
}

// Cuts the bytes into rows of one length, and a shorter last one.
void ReadRows(const Buffer& bytes, size_t length, const OneShape& known, bool marks_bad) {
  std::vector<int32_t> offsets = {0};
  for (size_t end = 0; end < bytes.size();) {
    end = std::min(end + std::max<size_t>(length, 1), bytes.size());
    offsets.push_back(static_cast<int32_t>(end));
  }
  const std::array buffers = {ByteSpan(bytes)};
  const auto* index = reinterpret_cast<const uint8_t*>(offsets.data());
  const Buffer codes =
      CodesOf({TextLayout::kOffsets32, index, offsets.size() - 1, buffers}, known.Table(marks_bad));
  for (size_t i = 0; i < codes.size(); ++i) {
    const ByteSpan row = ByteSpan(bytes).subspan(offsets[i], offsets[i + 1] - offsets[i]);
    Require(codes[i] == known.CodeOf(row, marks_bad));
  }
}

}  // namespace
}  // namespace exact_sign

// The first three bytes are the layout and mode, the length of a row, and an index for the table.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using exact_sign::Buffer;
  if (size < 3) return 0;
  const auto layout = static_cast<exact_sign::TextLayout>((data[0] / 2) % 3);
  const bool marks_bad = data[0] % 2 == 1;
  const std::span rest(data + 3, size - 3);
  const std::span head = rest.first(std::min<size_t>(data[1], rest.size()));
  const Buffer tail(rest.data() + head.size(), data + size);
  const size_t known_length = std::min({head.size(), tail.size(), exact_sign::kLongestRow});
  const exact_sign::OneShape known(std::span(tail).first(known_length), data[2]);
  exact_sign::ReadAnyIndex(layout, head, tail, known.Table(marks_bad));
  exact_sign::ReadRows(Buffer(rest.begin(), rest.end()), head.size(), known, marks_bad);
  return 0;
}

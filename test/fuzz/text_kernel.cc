// A libFuzzer target for the text kernel. `npm run test:fuzz` builds and runs it.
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

void Require(bool holds) {
  if (!holds) std::abort();
}

Buffer CodesOf(const TextColumn& column, bool amounts) {
  Buffer codes(column.length);
  Buffer portable_codes(column.length);
  VectorTextCodes(column, amounts, 0, column.length, codes.data());
  PortableTextCodes(column, amounts, 0, column.length, portable_codes.data());
  Require(codes == portable_codes);
  return codes;
}

// The index is whatever the fuzzer likes.
void ReadAnyIndex(TextLayout layout, ByteSpan entries, const Buffer& bytes, bool amounts) {
  const size_t count = entries.size() / EntryBytesOf(layout);
  if (count < EntriesFor(layout, 1)) return;
  const Buffer index(entries.data(), entries.data() + (count * EntryBytesOf(layout)));
  const std::array buffers = {ByteSpan(bytes), ByteSpan()};
  CodesOf({layout, index.data(), count - EntriesFor(layout, 0), buffers}, amounts);
}

// A row that is settled has the sign that its bytes plainly show.
void ReadOneRow(const Buffer& bytes, size_t length, bool amounts) {
  const ByteSpan row = ByteSpan(bytes).first(std::min(length, bytes.size()));
  const std::array offsets = {0, static_cast<int32_t>(row.size())};
  const std::array buffers = {ByteSpan(bytes)};
  const auto* index = reinterpret_cast<const uint8_t*>(offsets.data());
  const uint8_t code = CodesOf({TextLayout::kOffsets32, index, 1, buffers}, amounts).front();
  if (code == static_cast<uint8_t>(Pending::kUnread)) return;

  const auto marks = std::ranges::count(row, '-') + std::ranges::count(row, '(');
  const bool nonzero = std::ranges::any_of(row, [](uint8_t c) { return c >= '1' && c <= '9'; });
  Require(marks <= 1 && code == static_cast<uint8_t>(nonzero ? 1 - (2 * marks) : 0));
}

}  // namespace
}  // namespace exact_sign

// The first byte picks the layout and the mode, and the second says where the index ends.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using exact_sign::Buffer;
  if (size < 2) return 0;
  const auto layout = static_cast<exact_sign::TextLayout>((data[0] / 2) % 3);
  const bool amounts = data[0] % 2 == 1;
  const std::span rest(data + 2, size - 2);
  const std::span entries = rest.first(std::min<size_t>(data[1], rest.size()));
  exact_sign::ReadAnyIndex(layout, entries, Buffer(data + 2 + entries.size(), data + size),
                           amounts);
  exact_sign::ReadOneRow(Buffer(rest.begin(), rest.end()), data[1], amounts);
  return 0;
}

// A libFuzzer target for the scanner of decimals. `npm run check fuzz` builds and runs it.
//
// Each buffer is an allocation of its own, so ASan sees a read one byte outside it.

#include "kernels/decimal_text.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <vector>

namespace exact_sign {
namespace {

using Buffer = std::vector<uint8_t>;

// The vector kernel must give the codes and sums of the portable one.
void Compare(const DecimalText& text) {
  const size_t rows = text.column.length;
  std::array<Buffer, 2> codes = {Buffer(rows), Buffer(rows)};
  std::array<Sums, 2> sums{};
  VectorDecimalCodes(text, 0, rows, codes[0].data(), sums[0]);
  PortableDecimalCodes(text, 0, rows, codes[1].data(), sums[1]);
  const bool agree = codes[0] == codes[1] && sums[0].negative == sums[1].negative &&
                     sums[0].positive == sums[1].positive;
  if (!agree) std::abort();
}

// A space ends a row, and is left out.
void ReadRows(DecimalText text, ByteSpan input) {
  Buffer joined;
  std::vector<int32_t> offsets = {0};
  for (const uint8_t byte : input) {
    if (byte != ' ') joined.push_back(byte);
    if (byte == ' ') offsets.push_back(static_cast<int32_t>(joined.size()));
  }
  offsets.push_back(static_cast<int32_t>(joined.size()));
  const Buffer bytes(joined.begin(), joined.end());
  const std::array buffers = {ByteSpan(bytes)};
  const auto* index = reinterpret_cast<const uint8_t*>(offsets.data());
  text.column = {TextLayout::kOffsets32, index, offsets.size() - 1, buffers};
  Compare(text);

  const Buffer validity((text.column.length + 7) / 8, 0xb7);
  text.validity = validity.data();
  Compare(text);
}

// The index is whatever the fuzzer likes.
void ReadAnyIndex(DecimalText text, TextLayout layout, ByteSpan input) {
  const size_t count = input.size() / EntryBytesOf(layout);
  if (count < EntriesFor(layout, 1)) return;
  const Buffer index(input.data(), input.data() + (count * EntryBytesOf(layout)));
  const Buffer bytes(input.begin(), input.end());
  const std::array buffers = {ByteSpan(bytes), ByteSpan()};
  text.column = {layout, index.data(), count - EntriesFor(layout, 0), buffers};
  Compare(text);
}

}  // namespace
}  // namespace exact_sign

// The first three bytes are the layout and whether there is a scale, the whole places, and the
// scale.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using exact_sign::kMostDigits;
  if (size < 3) return 0;
  const exact_sign::ByteSpan input(data + 3, size - 3);
  const std::array missing = {input.first(std::min<size_t>(input.size(), 2))};
  exact_sign::DecimalText text{.column = {}, .missing = missing, .bad_code = 4};
  if (data[0] % 2 == 1) {
    text.whole_places = data[1] % (kMostDigits + 1);
    text.scale = data[2] % (kMostDigits + 1 - text.whole_places);
  }
  exact_sign::ReadRows(text, input);
  exact_sign::ReadAnyIndex(text, static_cast<exact_sign::TextLayout>((data[0] / 2) % 3), input);
  return 0;
}

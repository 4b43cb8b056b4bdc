#include "kernels/decimal_text.h"

#include <algorithm>
#include <array>
#include <optional>

#include "kernels/text_pieces.h"

namespace exact_sign {
namespace {

using text::Row;

constexpr auto kNull = static_cast<uint8_t>(Code::kNoSign);

// A plain decimal, without the zeros that lead its whole part and end its fraction.
struct Figure {
  bool is_minus = false;
  ByteSpan whole;
  ByteSpan fraction;
};

std::optional<Figure> Scan(ByteSpan row) {
  const bool is_minus = !row.empty() && row.front() == '-';
  if (is_minus || (!row.empty() && row.front() == '+')) row = row.subspan(1);

  const auto point = static_cast<size_t>(std::ranges::find(row, '.') - row.begin());
  ByteSpan whole = row.first(point);
  ByteSpan fraction = row.subspan(std::min(point + 1, row.size()));
  const auto is_digit = [](uint8_t byte) { return byte >= '0' && byte <= '9'; };
  if (whole.empty() && fraction.empty()) return std::nullopt;
  if (!std::ranges::all_of(whole, is_digit) || !std::ranges::all_of(fraction, is_digit)) {
    return std::nullopt;
  }
  while (!whole.empty() && whole.front() == '0') whole = whole.subspan(1);
  while (!fraction.empty() && fraction.back() == '0') {
    fraction = fraction.first(fraction.size() - 1);
  }
  return Figure{is_minus, whole, fraction};
}

// The plain path. It takes any row, and makes every refusal.
[[gnu::noinline]] uint8_t ReadRow(const DecimalText& text, const Row row, Sums& sums) {
  ++sums.plain_rows;
  if (!row.IsInside()) return text.bad_code;
  const ByteSpan bytes = row.buffer.subspan(row.from, row.length);
  const std::optional<Figure> figure = Scan(bytes);
  if (!figure || figure->whole.size() > text.whole_places || figure->fraction.size() > text.scale) {
    const auto is_it = [&](ByteSpan missing) { return std::ranges::equal(bytes, missing); };
    return std::ranges::any_of(text.missing, is_it) ? kNull : text.bad_code;
  }
  const auto [is_minus, whole, fraction] = *figure;
  if (whole.empty() && fraction.empty()) return static_cast<uint8_t>(Code::kZero);
  if (text.IsScaled()) {
    size_t place = text.scale + whole.size();
    for (const uint8_t digit : whole) sums.Of(is_minus)[--place] += digit - '0';
    for (const uint8_t digit : fraction) sums.Of(is_minus)[--place] += digit - '0';
  }
  return static_cast<uint8_t>(is_minus ? Code::kNegative : Code::kPositive);
}

#if defined(EXACT_SIGN_X64) || defined(EXACT_SIGN_ARM64)

using text::kPieceBytes;
using Piece = text::VectorPiece;
using Bytes = Piece::Bytes;

constexpr size_t kLongestQuickRow = 2 * kPieceBytes;

// 16 bytes of 0, then kLongestQuickRow of 0xff, and 16 of 0.
constexpr auto kMasks = [] {
  std::array<uint8_t, kLongestQuickRow + (2 * kPieceBytes)> masks{};
  for (size_t i = 0; i < kLongestQuickRow; ++i) masks[kPieceBytes + i] = UINT8_MAX;
  return masks;
}();

// The 16 bytes from `start`, as the values of digits. Those past the first `count` are 0.
Bytes DigitsFrom(const uint8_t* start, size_t count) {
  return (Load<Bytes>(start) - '0') & Load<Bytes>(&kMasks[kPieceBytes + kLongestQuickRow - count]);
}

// The same for the 16 before `end`, of which the last `count` are kept.
Bytes DigitsUpTo(const uint8_t* end, size_t count) {
  return (Load<Bytes>(end - kPieceBytes) - '0') & Load<Bytes>(&kMasks[count]);
}

// What the bytes of a figure are, with a bit for each.
struct Marks {
  uint64_t digits_or_points = 0;
  uint64_t points = 0;
  uint64_t above_zero = 0;

  [[gnu::always_inline]] void Add(Bytes digits, size_t at) {
    using Signed [[gnu::vector_size(kPieceBytes)]] = int8_t;
    const auto is_point = digits == static_cast<uint8_t>('.' - '0');
    digits_or_points |= Piece::Bits((digits <= 9) | is_point) << at;
    points |= Piece::Bits(is_point) << at;
    above_zero |= Piece::Bits(reinterpret_cast<Signed>(digits) > 0) << at;
  }
};

// Signs are too random to branch on, so the first byte of a row indexes a table.
struct Lead {
  uint8_t length;
  Code code;
};

constexpr auto kLeads = [] {
  std::array<Lead, UINT8_MAX + 1> leads{};
  for (Lead& lead : leads) lead = {0, Code::kPositive};
  leads['+'] = {1, Code::kPositive};
  leads['-'] = {1, Code::kNegative};
  return leads;
}();

// Digits that are lined up at the point: the 16 places before it, and the 16 after it.
struct Digits {
  Bytes whole{};
  Bytes fraction{};
};

struct Run {
  size_t end;
  Digits all;
  Digits negative;
};

// Whole pieces are loaded, from one before a row to one after it.
bool CanLoadAround(const Row& row) {
  constexpr auto kBefore = static_cast<int64_t>(kPieceBytes);
  constexpr auto kAfter = static_cast<int64_t>(kLongestQuickRow + (2 * kPieceBytes));
  const auto from = static_cast<int64_t>(row.from);
  return from >= kBefore && from <= static_cast<int64_t>(row.buffer.size()) - kAfter;
}

// A bit for each place in which a digit above 0 does not fit. The point is at bit kLongestQuickRow.
uint64_t ClosedPlaces(const DecimalText& text) {
  const size_t whole = std::min(text.whole_places, kPieceBytes);
  const size_t count = whole + 1 + std::min(text.scale, kPieceBytes);
  return ~(((uint64_t{1} << count) - 1) << (kLongestQuickRow - whole));
}

// Takes rows for as long as they are plain decimals that fit, with figures of up to kWidth bytes.
template <size_t kWidth, bool kIsScaled, typename Rows>
[[gnu::noinline]] Run ReadQuickly(const Rows shared, uint64_t closed, size_t at, size_t end,
                                  uint8_t* out) {
  const Rows rows = shared;  // The compiler knows that `out` cannot alias a copy.
  Digits all;
  Digits negative;
  for (; at < end; ++at) {
    const Row row = rows[at];
    if (!CanLoadAround(row)) [[unlikely]]
      break;
    const Lead& lead = kLeads[row.buffer[row.from]];
    const uint8_t* const figure = &row.buffer[row.from + lead.length];
    const uint64_t length = row.length - lead.length;
    if (length - 1 >= kWidth) [[unlikely]]
      break;
    Marks marks;
    marks.Add(DigitsFrom(figure, length), 0);
    if constexpr (kWidth > kPieceBytes) {
      const size_t rest = length - std::min<uint64_t>(length, kPieceBytes);
      marks.Add(DigitsFrom(figure + kPieceBytes, rest), kPieceBytes);
    }
    const auto [digits_or_points, points, above_zero] = marks;
    // A point that comes first may have no digit beside it.
    const uint64_t odd_points = points & ((points - 1) | 1);
    if (digits_or_points != (uint64_t{1} << kWidth) - 1 || odd_points != 0) [[unlikely]]
      break;

    if constexpr (kIsScaled) {
      const auto point = static_cast<size_t>(__builtin_ctzll(points | (uint64_t{1} << length)));
      if ((((above_zero << kLongestQuickRow) >> point) & closed) != 0) break;
      const Bytes whole = DigitsUpTo(figure + point, point);
      const Bytes fraction = DigitsFrom(figure + point + 1, length - point - (points >> point));
      const auto if_minus = Load<Bytes>(&kMasks[static_cast<uint8_t>(lead.code) & kPieceBytes]);
      all = {all.whole + whole, all.fraction + fraction};
      negative = {negative.whole + (whole & if_minus), negative.fraction + (fraction & if_minus)};
    }
    out[at] = static_cast<uint8_t>(lead.code) & -static_cast<int>(above_zero != 0);
  }
  return {at, all, negative};
}

// Sums of digits, for each of the 32 places.
class PlaceSums {
 public:
  [[gnu::always_inline]] void Add(const Digits& sums) {
    whole_ += __builtin_convertvector(sums.whole, Lanes);
    fraction_ += __builtin_convertvector(sums.fraction, Lanes);
  }

  void AddTo(Sums::Places& places, const DecimalText& text) const {
    for (size_t i = 0; i < std::min(text.whole_places, kPieceBytes); ++i) {
      places[text.scale + i] += whole_[kPieceBytes - 1 - i];
    }
    for (size_t i = 0; i < std::min(text.scale, kPieceBytes); ++i) {
      places[text.scale - 1 - i] += fraction_[i];
    }
  }

 private:
  using Lanes [[gnu::vector_size(kPieceBytes * sizeof(uint16_t))]] = uint16_t;

  Lanes whole_{};
  Lanes fraction_{};
};

// The sum of so many digits fits in a byte, and the sum of so many such bytes in 16 bits.
constexpr size_t kRowsPerByte = UINT8_MAX / 9;
constexpr size_t kRowsPerBlock = kRowsPerByte * (UINT16_MAX / UINT8_MAX);

size_t NextNull(const DecimalText& text, size_t at, size_t end) {
  if (text.validity == nullptr) return end;
  while (at < end && !IsNull(text, at)) ++at;
  return at;
}

template <bool kIsScaled, typename Rows>
void ReadBlock(const DecimalText& text, const Rows& rows, size_t at, size_t end, uint8_t* out,
               Sums& sums) {
  const uint64_t closed = ClosedPlaces(text);
  PlaceSums negative_sums;
  PlaceSums positive_sums;
  auto read = ReadQuickly<kPieceBytes, kIsScaled, Rows>;
  for (size_t null = NextNull(text, at, end); at < end;) {
    const size_t stop = kIsScaled ? std::min(null, at + kRowsPerByte) : null;
    const auto [stopped, all, negative] = read(rows, closed, at, stop, out);
    negative_sums.Add(negative);
    positive_sums.Add({all.whole - negative.whole, all.fraction - negative.fraction});
    at = stopped;
    if (at < stop) {
      const Row row = rows[at];
      if (row.length > kPieceBytes) read = ReadQuickly<kLongestQuickRow, kIsScaled, Rows>;
      out[at++] = ReadRow(text, row, sums);
    } else if (at == null && at < end) {
      out[at++] = kNull;
      null = NextNull(text, at, end);
    }
  }
  if constexpr (kIsScaled) {
    negative_sums.AddTo(sums.negative, text);
    positive_sums.AddTo(sums.positive, text);
  }
}

#endif

}  // namespace

void PortableDecimalCodes(const DecimalText& text, size_t start, size_t count, uint8_t* out,
                          Sums& sums) {
  text::WithRows(text.column, [&](auto rows) {
    for (size_t at = start; at < start + count; ++at) {
      out[at] = IsNull(text, at) ? kNull : ReadRow(text, rows[at], sums);
    }
  });
}

#if defined(EXACT_SIGN_X64) || defined(EXACT_SIGN_ARM64)
void VectorDecimalCodes(const DecimalText& text, size_t start, size_t count, uint8_t* out,
                        Sums& sums) {
  text::WithRows(text.column, [&]<typename Rows>(Rows rows) {
    const auto read = text.IsScaled() ? ReadBlock<true, Rows> : ReadBlock<false, Rows>;
    for (size_t at = start; at < start + count; at += kRowsPerBlock) {
      read(text, rows, at, std::min(at + kRowsPerBlock, start + count), out, sums);
    }
  });
}
#endif

}  // namespace exact_sign

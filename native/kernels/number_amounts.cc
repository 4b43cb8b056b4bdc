#include "kernels/number_amounts.h"

namespace exact_sign {
namespace {

constexpr bool IsSigned(Element element) {
  return element != Element::kUint8 && element != Element::kUint16 && element != Element::kUint32 &&
         element != Element::kUint64;
}

void Negate(Magnitude& words) {
  uint64_t carry = 1;
  for (uint32_t& word : words) {
    carry += ~word;
    word = static_cast<uint32_t>(carry);
    carry >>= 32;
  }
}

bool IsAbove(const Magnitude& a, const Magnitude& b) {
  return std::ranges::lexicographical_compare(b.rbegin(), b.rend(), a.rbegin(), a.rend());
}

// Divides by up to a billion at a time, as on paper.
bool EndsInZeros(Magnitude words, size_t zeros) {
  while (zeros > 0) {
    uint64_t divisor = 1;
    for (; zeros > 0 && divisor < 1'000'000'000; --zeros) divisor *= 10;
    uint64_t rest = 0;
    for (size_t i = words.size(); i-- > 0;) {
      rest = (rest << 32) | words[i];
      if (rest == 0) continue;
      words[i] = static_cast<uint32_t>(rest / divisor);
      rest %= divisor;
    }
    if (rest != 0) return false;
  }
  return true;
}

}  // namespace

uint8_t ReadInteger(const Column& column, size_t index, const AmountLimits& limits, Sums& sums) {
  ++sums.plain_rows;
  const size_t size = SizeOf(column.element);
  std::array<uint8_t, sizeof(Magnitude)> bytes{};
  std::memcpy(bytes.data(), column.values + (index * size), size);
  const bool is_negative = IsSigned(column.element) && bytes[size - 1] > INT8_MAX;
  if (is_negative) std::fill(bytes.data() + size, bytes.data() + bytes.size(), UINT8_MAX);
  auto words = Load<Magnitude>(bytes.data());
  if (is_negative) Negate(words);

  if (words == Magnitude{}) return static_cast<uint8_t>(Code::kZero);
  if (IsAbove(words, limits.largest) || !EndsInZeros(words, limits.zeros)) return limits.bad_code;
  for (size_t i = 0; i < words.size(); ++i) sums.Of(is_negative)[i] += words[i];
  return static_cast<uint8_t>(is_negative ? Code::kNegative : Code::kPositive);
}

}  // namespace exact_sign

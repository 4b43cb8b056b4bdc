#include "kernels/dictionary.h"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

namespace exact_sign {
namespace {

template <typename Index>
void Pick(const Column& indices, std::span<const uint8_t> table, uint8_t* out) {
  const uint8_t* const values = indices.values;
  const uint64_t last = table.size() - 1;
#pragma GCC unroll 4
  for (size_t i = 0, length = indices.length; i < length; ++i) {
    const auto index = ReadOnce<Index>(values + (i * sizeof(Index)));
    out[i] = table[std::min(static_cast<uint64_t>(index), last)];
  }
}

constexpr size_t kIntegerCount = static_cast<size_t>(Element::kUint64) + 1;

constexpr auto kByElement = []<size_t... kIds>(std::index_sequence<kIds...>) {
  return std::array{Pick<std::tuple_element_t<kIds, ElementTypes>>...};
}(std::make_index_sequence<kIntegerCount>());

}  // namespace

void PickCodes(const Column& indices, std::span<const uint8_t> table, uint8_t* out) {
  kByElement[static_cast<size_t>(indices.element)](indices, table, out);
}

}  // namespace exact_sign

// A libFuzzer target for the kernel that adds up floats. `npm run check fuzz` builds and runs it.

#include <array>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <vector>

#include "kernels/dispatch.h"
#include "kernels/memory.h"
#include "kernels/parallel.h"

namespace exact_sign {
namespace {

constexpr auto kLeft = static_cast<uint8_t>(Pending::kUnread);
constexpr uint32_t kLargestHighWord = 0x3'0000;

// Every instruction set must give the codes and sums of this plain loop.
template <typename T>
void Compare(Element element, ByteSpan input, const AmountLimits& limits) {
  const std::vector<uint8_t> bytes(input.begin(), input.end());
  const Column column{
      .element = element, .values = bytes.data(), .length = bytes.size() / sizeof(T)};
  const auto largest = static_cast<double>(limits.LargestSure(UINT64_MAX));
  std::vector<uint8_t> expected(column.length, kLeft);
  std::array<uint64_t, 2> totals{};
  for (size_t i = 0; i < column.length; ++i) {
    const T x = Load<T>(bytes.data(), i);
    const double units = std::round(std::abs(x) * limits.units_in_one);
    if (!(units <= largest) || static_cast<T>(units / limits.units_in_one) != std::abs(x)) continue;
    expected[i] = static_cast<uint8_t>(static_cast<int>(x > 0) - static_cast<int>(x < 0));
    totals[x < 0 ? 0 : 1] += static_cast<uint64_t>(units);
  }

  for (const char* name : {"portable", "sse2", "avx2", "avx512", "neon"}) {
    if (FindIsa(name) == nullptr) continue;
    std::vector<uint8_t> codes(column.length);
    const Sums sums = ParallelKernels(*FindIsa(name), 1).NumberCodes(column, limits, codes.data());
    const auto total = [](const Sums::Places& places) { return places[0] + (places[1] << 32); };
    if (codes != expected || totals != std::array{total(sums.negative), total(sums.positive)}) {
      std::abort();
    }
  }
}

}  // namespace
}  // namespace exact_sign

// The first two bytes are the scale and the limit, and the rest are floats.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  if (size < 2) return 0;
  const exact_sign::ByteSpan input(data + 2, size - 2);
  exact_sign::AmountLimits limits{.largest = {uint32_t{data[1]} << 15},
                                  .bad_code = exact_sign::kLeft};
  for (int place = 0; place < data[0] % 23; ++place) limits.units_in_one *= 10;
  exact_sign::Compare<float>(exact_sign::Element::kFloat32, input, limits);
  limits.largest[1] = data[1] % 2 == 0 ? 0 : exact_sign::kLargestHighWord;
  exact_sign::Compare<double>(exact_sign::Element::kFloat64, input, limits);
  return 0;
}

// Runs the threaded kernels for ThreadSanitizer. `npm run check races` builds and runs it.

#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <stdexcept>
#include <thread>
#include <vector>

#include "kernels/dispatch.h"
#include "kernels/helpers.h"
#include "kernels/parallel.h"

namespace exact_sign {
namespace {

constexpr size_t kRows = 1 << 18;
constexpr int kOwners = 10;
constexpr int kRoundsPerOwner = 10;

void Require(bool holds) {
  if (!holds) std::abort();
}

template <typename T>
uint8_t* BytesOf(std::vector<T>& values) {
  return reinterpret_cast<uint8_t*>(values.data());
}

void RunEachKernel(ParallelKernels& kernels) {
  std::vector<int64_t> numbers(kRows, -5);
  std::vector<uint8_t> codes(kRows);
  const auto are_all = [&](uint8_t code) { return std::ranges::count(codes, code) == kRows; };
  const Column column{.element = Element::kInt64, .values = BytesOf(numbers), .length = kRows};

  kernels.Codes(column, codes.data(), 2);
  Require(are_all(1));
  kernels.Signs(column, BytesOf(numbers), false);
  Require(kernels.Counts(column)[1] == kRows);
  kernels.PickCodes(column, std::array<uint8_t, 1>{2}, codes.data());
  Require(are_all(2));

  std::vector<int32_t> offsets(kRows + 1);
  std::iota(offsets.begin(), offsets.end(), 0);
  const std::vector<uint8_t> text(kRows, '5');
  const std::array buffers = {ByteSpan(text)};
  std::vector<uint16_t> slots(kSlotCount);
  const std::array<Shape, 1> shapes{};
  kernels.TextCodes({TextLayout::kOffsets32, BytesOf(offsets), kRows, buffers},
                    {BytesOf(slots), shapes}, codes.data());
  Require(are_all(static_cast<uint8_t>(Pending::kUnread)));

  DecimalText decimals;
  decimals.column = {TextLayout::kOffsets32, BytesOf(offsets), kRows, buffers};
  decimals.whole_places = 1;
  decimals.scale = 0;
  Require(kernels.DecimalCodes(decimals, codes.data()).positive[0] == 5 * kRows);
  Require(kernels.NumberCodes(column, {.largest = {1}}, codes.data()).negative[0] == kRows);

  std::vector<double> floats(kRows, 0.03);
  const Column prices{.element = Element::kFloat64, .values = BytesOf(floats), .length = kRows};
  const Sums sums =
      kernels.NumberCodes(prices, {.largest = {9}, .units_in_one = 100}, codes.data());
  Require(sums.positive[0] == 3 * kRows);
}

// As one worker after another would. The first waits until its helpers have ended, and goes on.
uint64_t RunOwners(const Isa& isa) {
  uint64_t helped = 0;
  for (int owner = 0; owner < kOwners; ++owner) {
    ParallelKernels kernels(isa, 2 + (owner % 3));
    for (int round = 0; round < kRoundsPerOwner; ++round) {
      RunEachKernel(kernels);
      if (owner == 0 && round == 0) std::this_thread::sleep_for(std::chrono::milliseconds(1100));
    }
    helped += kernels.helped_pieces();
  }
  return helped;
}

// The owner or the helper throws, once both are inside. The other is still at work then.
class ThrowingJob final : public Job {
 public:
  explicit ThrowingJob(bool on_helper) : on_helper_(on_helper) {}

  void Work(bool is_helper) override {
    for (++entered_; entered_ < 2;) std::this_thread::yield();
    if (is_helper == on_helper_) throw std::runtime_error("from a job");
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
    has_other_finished_ = true;
  }

  bool has_other_finished() const { return has_other_finished_; }

 private:
  bool on_helper_;
  std::atomic<int> entered_ = 0;
  std::atomic<bool> has_other_finished_ = false;
};

void RunThrowingJobs() {
  Helpers helpers;
  for (const bool on_helper : {false, true, false}) {
    ThrowingJob job(on_helper);
    bool was_caught = false;
    try {
      helpers.Share(job, 1);
    } catch (const std::runtime_error&) {
      was_caught = true;
    }
    Require(was_caught && job.has_other_finished());
  }
}

}  // namespace
}  // namespace exact_sign

int main() {
  using exact_sign::FindIsa;
  exact_sign::RunThrowingJobs();
  for (const char* name : {"portable", "sse2", "avx2", "avx512", "neon"}) {
    if (FindIsa(name) == nullptr) continue;
    const uint64_t helped = exact_sign::RunOwners(*FindIsa(name));
    exact_sign::Require(helped > 0);
    std::printf("%s: other threads took %ju pieces\n", name, uintmax_t{helped});
  }
}

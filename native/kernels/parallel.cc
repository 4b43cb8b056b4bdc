#include "kernels/parallel.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <exception>
#include <thread>
#include <vector>

namespace exact_sign {
namespace {

// With less input than this, a thread takes longer to start than it saves.
constexpr size_t kMinBytesPerThread = size_t{5} << 20;

// Threads take pieces as they go, so one that starts late, or never, holds nobody up.
constexpr size_t kPieceBytes = size_t{256} << 10;

// An output of this size no longer fits in a typical last-level cache beside its input.
constexpr size_t kMinStreamBytes = size_t{32} << 20;

// Calls `work(piece, start)` until the whole column is covered.
template <typename Work>
void ForEachPiece(const Column& column, size_t threads, const Work& work) {
  const size_t piece_length = kPieceBytes / SizeOf(column.element);
  std::atomic<size_t> next = 0;
  const auto take_pieces = [&] {
    for (size_t start = 0; (start = next.fetch_add(piece_length)) < column.length;) {
      work(column.Slice(start, std::min(piece_length, column.length - start)), start);
    }
  };

  std::vector<std::thread> helpers;
  try {
    helpers.reserve(threads - 1);
    while (helpers.size() < threads - 1) helpers.emplace_back(take_pieces);
  } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch)
    // The system has no thread to spare. Those that did start, and this one, do the work.
  }
  take_pieces();
  for (std::thread& helper : helpers) helper.join();
}

}  // namespace

size_t ParallelKernels::ThreadsFor(const Column& column) const {
  return std::clamp(column.ByteLength() / kMinBytesPerThread, size_t{1}, max_threads_);
}

void ParallelKernels::Signs(const Column& column, uint8_t* out, bool signed_zero) const {
  // In place, the lines of `out` are in the cache already.
  const bool stream = out != column.values && column.ByteLength() >= kMinStreamBytes;
  const auto work = [&](const Column& piece, size_t start) {
    KernelsFor(piece).signs(piece, out + (start * SizeOf(piece.element)), {signed_zero, stream});
  };
  const size_t threads = ThreadsFor(column);
  threads == 1 ? work(column, 0) : ForEachPiece(column, threads, work);
}

void ParallelKernels::Codes(const Column& column, uint8_t* out, int shift) const {
  const auto work = [&](const Column& piece, size_t start) {
    KernelsFor(piece).codes(piece, out + start, shift);
  };
  const size_t threads = ThreadsFor(column);
  threads == 1 ? work(column, 0) : ForEachPiece(column, threads, work);
}

Tally ParallelKernels::Counts(const Column& column) const {
  const size_t threads = ThreadsFor(column);
  if (threads == 1) return KernelsFor(column).counts(column);

  std::array<std::atomic<uint64_t>, Tally().size()> totals{};
  ForEachPiece(column, threads, [&](const Column& piece, size_t /*start*/) {
    const Tally tally = KernelsFor(piece).counts(piece);
    for (size_t i = 0; i < tally.size(); ++i) totals[i] += tally[i];
  });
  Tally tally{};
  for (size_t i = 0; i < tally.size(); ++i) tally[i] = totals[i];
  return tally;
}

}  // namespace exact_sign

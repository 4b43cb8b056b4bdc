#include "kernels/parallel.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <mutex>

#include "kernels/dictionary.h"
#include "kernels/number_amounts.h"

namespace exact_sign {
namespace {

// With less input than this, handing it over takes longer than it saves.
constexpr size_t kMinBytesPerThread = size_t{512} << 10;

// Threads take pieces as they go, so one that starts late, or never, holds nobody up.
constexpr size_t kPieceBytes = size_t{128} << 10;

// An output of this size no longer fits in a typical last-level cache beside its input.
constexpr size_t kMinStreamBytes = size_t{32} << 20;

constexpr size_t kTextRowBytes = 32;
constexpr size_t kDictionaryRowBytes = 16;
constexpr size_t kAmountRowBytes = 16;

// The owner works from the front and the helpers from the back. So in a second call on a column,
// a core gets the part that is still in its cache.
template <typename Each>
class Pieces final : public Job {
 public:
  Pieces(size_t rows, size_t piece_rows, const Each& each)
      : rows_(rows),
        piece_rows_(piece_rows),
        count_((rows + piece_rows - 1) / piece_rows),
        each_(&each) {}

  void Work(bool is_helper) override {
    for (size_t from_front = 0; taken_++ < count_;) {
      const size_t start = piece_rows_ * (is_helper ? count_ - ++from_back_ : from_front++);
      (*each_)(start, std::min(piece_rows_, rows_ - start));
    }
  }

  size_t taken_by_helpers() const { return from_back_; }

 private:
  size_t rows_;
  size_t piece_rows_;
  size_t count_;
  const Each* each_;
  std::atomic<size_t> taken_ = 0;
  std::atomic<size_t> from_back_ = 0;
};

}  // namespace

size_t ParallelKernels::ThreadsFor(size_t rows, size_t row_bytes) const {
  const auto wanted = static_cast<size_t>(uint64_t{rows} * row_bytes / kMinBytesPerThread);
  return std::min(wanted, max_threads_);
}

template <typename Work>
void ParallelKernels::ForEachPiece(size_t rows, size_t row_bytes, const Work& work) {
  const size_t threads = ThreadsFor(rows, row_bytes);
  if (threads <= 1) {
    work(0, rows);
    return;
  }
  Pieces pieces(rows, kPieceBytes / row_bytes, work);
  helpers_.Share(pieces, threads - 1);
  helped_pieces_ += pieces.taken_by_helpers();
}

template <typename Work>
Sums ParallelKernels::SumOfPieces(size_t rows, size_t row_bytes, const Work& work) {
  Sums total;
  std::mutex mutex;
  ForEachPiece(rows, row_bytes, [&](size_t start, size_t count) {
    Sums sums;
    work(start, count, sums);
    const std::lock_guard lock(mutex);
    total.Add(sums);
  });
  return total;
}

void ParallelKernels::Signs(const Column& column, uint8_t* out, bool signed_zero) {
  // In place, the lines of `out` are in the cache already.
  const bool stream = out != column.values && column.ByteLength() >= kMinStreamBytes;
  const size_t size = SizeOf(column.element);
  ForEachPiece(column.length, size, [&](size_t start, size_t count) {
    KernelsFor(column).signs(column.Slice(start, count), out + (start * size),
                             {signed_zero, stream});
  });
}

void ParallelKernels::Codes(const Column& column, uint8_t* out, int shift) {
  ForEachPiece(column.length, SizeOf(column.element), [&](size_t start, size_t count) {
    KernelsFor(column).codes(column.Slice(start, count), out + start, shift);
  });
}

Tally ParallelKernels::Counts(const Column& column) {
  const size_t size = SizeOf(column.element);
  const auto counts = KernelsFor(column).counts;
  if (ThreadsFor(column.length, size) <= 1) return counts(column);

  std::array<std::atomic<uint64_t>, Tally().size()> totals{};
  ForEachPiece(column.length, size, [&](size_t start, size_t count) {
    const Tally part = counts(column.Slice(start, count));
    for (size_t i = 0; i < part.size(); ++i) totals[i] += part[i];
  });
  Tally tally{};
  std::ranges::copy(totals, tally.begin());
  return tally;
}

void ParallelKernels::TextCodes(const TextColumn& column, const ShapeTable& table, uint8_t* out) {
  ForEachPiece(column.length, kTextRowBytes, [&](size_t start, size_t count) {
    isa_->text_codes(column, table, start, count, out);
  });
}

Sums ParallelKernels::DecimalCodes(const DecimalText& text, uint8_t* out) {
  return SumOfPieces(text.column.length, kTextRowBytes,
                     [&](size_t start, size_t count, Sums& sums) {
                       isa_->decimal_codes(text, start, count, out, sums);
                     });
}

Sums ParallelKernels::NumberCodes(const Column& column, const AmountLimits& limits, uint8_t* out) {
  return SumOfPieces(column.length, kAmountRowBytes, [&](size_t start, size_t count, Sums& sums) {
    for (size_t at = start; at < start + count; at += kAmountsPerBlock) {
      const Column block = column.Slice(at, std::min(kAmountsPerBlock, start + count - at));
      std::fill_n(out + at, block.length, 0);
      const Column nulls{Element::kCode, out + at, block.length, block.validity, block.first_bit};
      if (block.validity != nullptr) KernelsFor(nulls).codes(nulls, out + at, 0);
      KernelsFor(column).amounts(block, limits, out + at, sums);
    }
  });
}

bool ParallelKernels::HasAmounts(const Column& column) const {
  return KernelsFor(column).amounts != nullptr;
}

void ParallelKernels::PickCodes(const Column& indices, std::span<const uint8_t> table,
                                uint8_t* out) {
  ForEachPiece(indices.length, kDictionaryRowBytes, [&](size_t start, size_t count) {
    exact_sign::PickCodes(indices.Slice(start, count), table, out + start);
  });
}

}  // namespace exact_sign

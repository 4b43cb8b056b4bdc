// Runs one instruction set's kernels, on several threads if the column is large.

#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "kernels/helpers.h"
#include "kernels/kernels.h"
#include "kernels/text.h"

namespace exact_sign {

class ParallelKernels {
 public:
  ParallelKernels(const Isa& isa, size_t max_threads) : isa_(&isa), max_threads_(max_threads) {}

  void Signs(const Column& column, uint8_t* out, bool signed_zero);
  void Codes(const Column& column, uint8_t* out, int shift);
  Tally Counts(const Column& column);
  void TextCodes(const TextColumn& column, const ShapeTable& table, uint8_t* out);
  // These two write codes, and add up the rows that fit.
  Sums DecimalCodes(const DecimalText& text, uint8_t* out);
  Sums NumberCodes(const Column& column, const AmountLimits& limits, uint8_t* out);
  bool HasAmounts(const Column& column) const;
  void PickCodes(const Column& indices, std::span<const uint8_t> table, uint8_t* out);

  // How many pieces of columns other threads have taken so far.
  uint64_t helped_pieces() const { return helped_pieces_; }

 private:
  const ElementKernels& KernelsFor(const Column& column) const {
    return isa_->kernels[static_cast<size_t>(column.element)];
  }

  // How many threads repay their start. `row_bytes` is the cost of a row, as bytes of numbers.
  size_t ThreadsFor(size_t rows, size_t row_bytes) const;

  // Calls `work(start, count)` until all rows are covered.
  template <typename Work>
  void ForEachPiece(size_t rows, size_t row_bytes, const Work& work);

  // The same, for `work(start, count, sums)`.
  template <typename Work>
  Sums SumOfPieces(size_t rows, size_t row_bytes, const Work& work);

  const Isa* isa_;
  size_t max_threads_;
  uint64_t helped_pieces_ = 0;
  Helpers helpers_;
};

}  // namespace exact_sign

// Runs one instruction set's kernels, on several threads if the column is large.
// Every thread has ended when a call returns.

#pragma once

#include <cstddef>
#include <cstdint>

#include "kernels/kernels.h"

namespace exact_sign {

class ParallelKernels {
 public:
  ParallelKernels(const Isa& isa, size_t max_threads) : isa_(&isa), max_threads_(max_threads) {}

  void Signs(const Column& column, uint8_t* out, bool signed_zero) const;
  void Codes(const Column& column, uint8_t* out, int shift) const;
  Tally Counts(const Column& column) const;

 private:
  const ElementKernels& KernelsFor(const Column& column) const {
    return isa_->kernels[static_cast<size_t>(column.element)];
  }

  size_t ThreadsFor(const Column& column) const;

  const Isa* isa_;
  size_t max_threads_;
};

}  // namespace exact_sign

// What an analysis ends in. The twin of lib/core/verdict.ts.

#pragma once

#include <napi.h>

#include <cstdint>
#include <cstring>
#include <optional>

#include "protocol.h"

namespace exact_sign {

// A call into JS failed outright: the stack is full, or the script is being terminated.
inline constexpr auto kAborted = static_cast<Reason>(-1);

struct Refusal {
  Reason reason = kAborted;
  // What user code threw or returned, if anything.
  napi_value detail = nullptr;
};

// A value, or the reason why there is none. Both convert to it, so a refusal passes up with a
// plain `return`.
template <typename T>
class [[nodiscard]] OrRefusal {
 public:
  OrRefusal(T value) : value_(value) {}
  OrRefusal(Refusal refusal) : refusal_(refusal), refused_(true) {}

  bool refused() const { return refused_; }
  const Refusal& refusal() const { return refusal_; }
  const T& value() const { return value_; }

  bool Is(T value) const { return !refused_ && value_ == value; }
  bool RefusedFor(Reason reason) const { return refused_ && refusal_.reason == reason; }

  // A final refusal ends the analysis: there is no retry and no fallback.
  bool IsFinalRefusal() const {
    return RefusedFor(kAborted) || RefusedFor(Reason::kGetterThrew) ||
           RefusedFor(Reason::kStackOverflow);
  }

 private:
  T value_{};
  Refusal refusal_;
  bool refused_ = false;
};

using Verdict = OrRefusal<Code>;
// Nothing means that a step decides nothing.
using Decision = std::optional<Verdict>;

// Whether the verdict is a code or a final refusal, so that nothing more is tried.
inline bool IsSettled(const Verdict& verdict) {
  return !verdict.refused() || verdict.IsFinalRefusal();
}

inline bool IsNonZero(const Verdict& verdict) {
  return verdict.Is(Code::kNegative) || verdict.Is(Code::kPositive);
}

// Has no branch, because signs in real data are too random to predict. It reads the bits for the
// reason that kernels/float_bits.h gives.
inline Code CodeOfNumber(double x) {
  int64_t bits = 0;
  std::memcpy(&bits, &x, sizeof bits);
  const int sign = static_cast<int>((bits >> 63) | 1) * static_cast<int>((bits & INT64_MAX) != 0);
  return x != x ? Code::kNaN : static_cast<Code>(sign);
}

}  // namespace exact_sign

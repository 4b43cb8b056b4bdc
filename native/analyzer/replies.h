// Reads what a user's method returned. The twin of lib/analyzer/user-code.ts.

#pragma once

#include <napi.h>

#include <cstdint>
#include <optional>

#include "analyzer/subject.h"
#include "analyzer/verdict.h"
#include "arguments.h"

namespace exact_sign {

// Takes constant time: asked for one word, Node-API still gives the sign and the word count.
inline Code CodeOfBigInt(Napi::Value x) {
  int sign_bit = 0;
  size_t word_count = 1;
  uint64_t low_word = 0;
  x.As<Napi::BigInt>().ToWords(&sign_bit, &word_count, &low_word);
  if (word_count == 0) return Code::kZero;
  return sign_bit != 0 ? Code::kNegative : Code::kPositive;
}

inline Verdict AsCode(const Reply& reply, Reason otherwise) {
  if (reply.refused()) return reply.refusal();
  const Napi::Value value = reply.value();
  if (const std::optional<double> number = ReadDouble(value.Env(), value))
    return CodeOfNumber(*number);
  if (value.IsBigInt()) return CodeOfBigInt(value);
  return Refusal{otherwise, value};
}

}  // namespace exact_sign

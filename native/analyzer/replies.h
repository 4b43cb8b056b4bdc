// Reads what a user's method returned. The twin of lib/analyzer/replies.ts.

#pragma once

#include <napi.h>

#include <cstdint>

#include "analyzer/host.h"
#include "analyzer/verdict.h"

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

inline OrRefusal<bool> AsBoolean(const Reply& reply) {
  if (reply.refused()) return reply.refusal();
  if (!reply.value().IsBoolean()) return Refusal{Reason::kNotBoolean, reply.value()};
  return reply.value().As<Napi::Boolean>().Value();
}

inline Verdict AsCode(const Reply& reply, Reason otherwise) {
  if (reply.refused()) return reply.refusal();
  const Napi::Value value = reply.value();
  if (value.IsNumber()) return CodeOfNumber(value.As<Napi::Number>().DoubleValue());
  if (value.IsBigInt()) return CodeOfBigInt(value);
  return Refusal{otherwise, value};
}

}  // namespace exact_sign

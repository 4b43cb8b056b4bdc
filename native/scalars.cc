#include "scalars.h"

#include <optional>

#include "analyzer/plan.h"
#include "analyzer/replies.h"
#include "arguments.h"

namespace exact_sign::scalars {
namespace {

template <Effort kEffort>
napi_value ReadObject(napi_env env, napi_callback_info call) {
  const auto [x, plan, traits, ask_until_yes, ask, consult] = ReadArguments<6>(env, call);
  const auto bits = static_cast<uint32_t>(ReadInt32(env, traits).value_or(0));
  Subject subject(env, x, plan, bits, {ask_until_yes, ask, consult}, kEffort);
  return subject.ToJs(Follow(subject));
}

}  // namespace

napi_value Sign(napi_env env, napi_callback_info call) {
  return ReadObject<Effort::kThorough>(env, call);
}

napi_value FastSign(napi_env env, napi_callback_info call) {
  return ReadObject<Effort::kFast>(env, call);
}

napi_value CodeOfPrimitive(napi_env env, napi_callback_info call) {
  const Napi::Value x(env, ReadArguments<1>(env, call)[0]);
  if (const std::optional<double> number = ReadDouble(env, x)) {
    return NewInteger(env, CodeOfNumber(*number));
  }
  if (x.IsBigInt()) return NewInteger(env, CodeOfBigInt(x));
  return NewInteger(env, IsTrue(env, x) ? Code::kPositive : Code::kZero);
}

}  // namespace exact_sign::scalars

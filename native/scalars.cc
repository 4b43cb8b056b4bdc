#include "scalars.h"

#include <optional>

#include "analyzer/plan.h"
#include "analyzer/sign.h"
#include "arguments.h"

namespace exact_sign::scalars {
namespace {

napi_value Run(napi_env env, napi_value x, napi_value host_function, const Settings& settings,
               Mode mode) {
  Host host(env, host_function, mode);
  return exact_sign::SignWith(host, Napi::Value(env, x), settings);
}

napi_value ToJs(napi_env env, Code code) {
  napi_value result = nullptr;
  napi_create_int32(env, static_cast<int32_t>(code), &result);
  return result;
}

// A number is answered before anything else is set up.
template <Mode kMode>
napi_value PlainSign(napi_env env, napi_callback_info call) {
  const auto [x, host] = ReadArguments<2>(env, call);
  const std::optional<double> number = ReadDouble(env, x);
  if (!number) return Run(env, x, host, {}, kMode);
  const Code code = CodeOfNumber(*number);
  return code == Code::kNaN ? x : ToJs(env, code);
}

napi_value UnlessUndefined(napi_env env, napi_value value) {
  return Napi::Value(env, value).IsUndefined() ? nullptr : value;
}

}  // namespace

napi_value Sign(napi_env env, napi_callback_info call) {
  return PlainSign<Mode::kThorough>(env, call);
}

napi_value FastSign(napi_env env, napi_callback_info call) {
  return PlainSign<Mode::kFast>(env, call);
}

napi_value SignWith(napi_env env, napi_callback_info call) {
  const auto [x, host, codeshift, if_exc, preprocess, throw_on_nan, signed_zero, read_text] =
      ReadArguments<8>(env, call);
  const Settings settings{
      .codeshift = ReadInt32(env, codeshift),
      .if_exc = UnlessUndefined(env, if_exc),
      .preprocess = UnlessUndefined(env, preprocess),
      .throw_on_nan = IsTrue(env, throw_on_nan),
      .signed_zero = IsTrue(env, signed_zero),
      .read_text = UnlessUndefined(env, read_text),
  };
  return Run(env, x, host, settings, Mode::kThorough);
}

napi_value VerdictOf(napi_env env, napi_callback_info call) {
  const auto [x, host_function, read_text] = ReadArguments<3>(env, call);
  if (const std::optional<double> number = ReadDouble(env, x)) {
    return ToJs(env, CodeOfNumber(*number));
  }
  Host host(env, host_function, Mode::kThorough);
  const Verdict verdict = Analyze(host, Napi::Value(env, x), UnlessUndefined(env, read_text));
  return verdict.refused() ? host.ToPair(verdict.refusal()) : ToJs(env, verdict.value());
}

}  // namespace exact_sign::scalars

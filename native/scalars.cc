#include "scalars.h"

#include <optional>

#include "analyzer/routes.h"
#include "analyzer/sign.h"
#include "arguments.h"
#include "state.h"

namespace exact_sign::scalars {
namespace {

napi_value Run(napi_env env, napi_value x, const Settings& settings, Mode mode) {
  const State* state = StateOf(env);
  if (state == nullptr) return nullptr;
  Host host(env, state->host_functions);
  return exact_sign::SignWith(host, Napi::Value(env, x), settings, mode);
}

napi_value ToJs(napi_env env, Code code) {
  napi_value result = nullptr;
  napi_create_int32(env, static_cast<int32_t>(code), &result);
  return result;
}

// A number is answered before anything else is set up.
template <Mode kMode>
napi_value PlainSign(napi_env env, napi_callback_info call) {
  const auto [x] = ReadArguments<1>(env, call);
  const std::optional<double> number = ReadDouble(env, x);
  if (!number) return Run(env, x, {}, kMode);
  const Code code = CodeOfNumber(*number);
  return code == Code::kNaN ? x : ToJs(env, code);
}

napi_value UnlessUndefined(napi_env env, napi_value value) {
  return Napi::Value(env, value).IsUndefined() ? nullptr : value;
}

}  // namespace

napi_value Sign(napi_env env, napi_callback_info call) {
  return PlainSign<Mode::kStrict>(env, call);
}

napi_value FastSign(napi_env env, napi_callback_info call) {
  return PlainSign<Mode::kFast>(env, call);
}

napi_value SignWith(napi_env env, napi_callback_info call) {
  const auto [x, codeshift, if_exc, preprocess, throw_on_nan, signed_zero, strings] =
      ReadArguments<7>(env, call);
  const Settings settings{
      .codeshift = ReadInt32(env, codeshift),
      .if_exc = UnlessUndefined(env, if_exc),
      .preprocess = UnlessUndefined(env, preprocess),
      .throw_on_nan = IsTrue(env, throw_on_nan),
      .signed_zero = IsTrue(env, signed_zero),
      .strings = IsTrue(env, strings),
  };
  return Run(env, x, settings, Mode::kStrict);
}

napi_value CodeOf(napi_env env, napi_callback_info call) {
  const auto [x, strings] = ReadArguments<2>(env, call);
  if (const std::optional<double> number = ReadDouble(env, x))
    return ToJs(env, CodeOfNumber(*number));
  return Run(env, x, {.codeshift = 0, .strings = IsTrue(env, strings)}, Mode::kStrict);
}

napi_value LaterRoutes(napi_env env, napi_callback_info call) {
  const auto [x] = ReadArguments<1>(env, call);
  const State* state = StateOf(env);
  if (state == nullptr) return nullptr;
  Host host(env, state->host_functions);
  const Verdict verdict = ByLaterRoutes(host, Napi::Value(env, x), Mode::kStrict);
  if (verdict.refused()) return host.MakeRefusal(verdict.refusal());
  return ToJs(env, verdict.value());
}

}  // namespace exact_sign::scalars

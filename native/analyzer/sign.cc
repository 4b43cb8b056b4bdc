#include "analyzer/sign.h"

#include <limits>

#include "analyzer/plan.h"
#include "analyzer/verdict.h"

namespace exact_sign {
namespace {

// Adds in floating point, since a code plus an int32 can leave the int32 range.
napi_value Shifted(Napi::Env env, Code code, int32_t shift) {
  return Napi::Number::New(env, static_cast<double>(code) + shift);
}

napi_value FinishInvalid(Host& host, Napi::Value x, Refusal refusal, const Settings& settings) {
  if (refusal.reason == kAborted) return nullptr;
  if (settings.if_exc != nullptr) {
    const Reply fallback = host.ElementOf(settings.if_exc, 0);
    return fallback.refused() ? nullptr : static_cast<napi_value>(fallback.value());
  }
  if (settings.codeshift) return Shifted(host.env(), Code::kInvalid, *settings.codeshift);
  return host.ThrowInvalid(x, refusal);
}

napi_value Finish(Host& host, Napi::Value x, const Verdict& verdict, const Settings& settings) {
  if (verdict.refused()) return FinishInvalid(host, x, verdict.refusal(), settings);
  const Code code = verdict.value();
  if (settings.codeshift) return Shifted(host.env(), code, *settings.codeshift);
  if (code == Code::kZero && settings.signed_zero && x.IsNumber()) return x;
  if (code != Code::kNaN) return Shifted(host.env(), code, 0);
  if (settings.throw_on_nan) return host.ThrowNaN(x);
  return Napi::Number::New(host.env(), std::numeric_limits<double>::quiet_NaN());
}

napi_value FinishFailedPreprocess(Host& host, Napi::Value x, Refusal refusal,
                                  const Settings& settings) {
  if (refusal.reason != kAborted) refusal.reason = Reason::kPreprocessThrew;
  return FinishInvalid(host, x, refusal, settings);
}

}  // namespace

napi_value SignWith(Host& host, Napi::Value x, const Settings& settings) {
  if (settings.preprocess != nullptr) {
    const Reply returned = host.Invoke(settings.preprocess, x);
    if (returned.refused()) return FinishFailedPreprocess(host, x, returned.refusal(), settings);
    const std::optional<OrRefusal<Preprocessed>> step = host.ReadPreprocessed(returned.value());
    if (!step) return host.ThrowBadPreprocess(returned.value());
    if (step->refused()) return FinishFailedPreprocess(host, x, step->refusal(), settings);
    if (step->value().length == 2) return step->value().last;
    if (step->value().length == 1) x = step->value().last;
  }
  return Finish(host, x, Analyze(host, x, settings.read_text), settings);
}

}  // namespace exact_sign

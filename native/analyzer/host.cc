#include "analyzer/host.h"

namespace exact_sign {
namespace {

constexpr Refusal kAborted{Reason::kAborted};

template <typename Enum>
Napi::Number ToNumber(Napi::Env env, Enum value) {
  return Napi::Number::New(env, static_cast<double>(value));
}

napi_value DetailOf(Napi::Env env, const Refusal& refusal) {
  return refusal.detail != nullptr ? refusal.detail : env.Undefined();
}

}  // namespace

bool Host::Check(napi_status status) {
  aborted_ = aborted_ || status != napi_ok;
  return !aborted_;
}

napi_value Host::Call(HostFunction function, Arguments arguments) {
  if (aborted_) return nullptr;
  napi_value callee = (*functions_)[static_cast<size_t>(function)].Value();
  napi_value result = nullptr;
  const napi_status status = napi_call_function(env_, env_.Undefined(), callee, arguments.size(),
                                                arguments.begin(), &result);
  return Check(status) ? result : nullptr;
}

Refusal Host::ReadRefusal(napi_value object) {
  napi_value reason = nullptr;
  napi_value detail = nullptr;
  int32_t number = 0;
  const bool read = Check(napi_get_named_property(env_, object, "reason", &reason)) &&
                    Check(napi_get_named_property(env_, object, "detail", &detail)) &&
                    Check(napi_get_value_int32(env_, reason, &number));
  return read ? Refusal{static_cast<Reason>(number), detail} : kAborted;
}

Reply Host::Ask(HostFunction function, Arguments arguments) {
  const Napi::Value answer(env_, Call(function, arguments));
  if (aborted_) return kAborted;
  if (answer.Type() == napi_object && !answer.IsArray()) return ReadRefusal(answer);
  return answer;
}

Reply Host::ElementOf(napi_value array, uint32_t index) {
  napi_value element = nullptr;
  if (aborted_ || !Check(napi_get_element(env_, array, index, &element))) return kAborted;
  return Napi::Value(env_, element);
}

Reply Host::Unbox(const Reply& reply) {
  return reply.refused() || !reply.value().IsArray() ? reply : ElementOf(reply.value(), 0);
}

Method Host::Find(Napi::Value x, Role role) {
  if (aborted_) return kAborted;
  const Reply found = Ask(HostFunction::kFind, {x, ToNumber(env_, role)});
  if (found.refused()) return found.refusal();
  return found.value().IsFunction() ? static_cast<napi_value>(found.value()) : nullptr;
}

Reply Host::Invoke(napi_value method, napi_value receiver) {
  return Unbox(Ask(HostFunction::kInvoke, {method, receiver}));
}

Reply Host::Invoke(napi_value method, napi_value receiver, napi_value argument) {
  return Unbox(Ask(HostFunction::kInvoke, {method, receiver, argument}));
}

OrRefusal<bool> Host::IsSame(napi_value a, napi_value b) {
  bool same = false;
  if (aborted_ || !Check(napi_strict_equals(env_, a, b, &same))) return kAborted;
  return same;
}

std::optional<Refusal> Host::Screen(Napi::Value x) {
  const Reply reply = Ask(HostFunction::kScreen, {x});
  return reply.refused() ? std::optional(reply.refusal()) : std::nullopt;
}

std::optional<Reply> Host::MatchShape(Napi::Value x) {
  const Reply reply = Ask(HostFunction::kMatchShape, {x});
  if (!reply.refused() && reply.value().IsUndefined()) return std::nullopt;
  return Unbox(reply);
}

Verdict Host::ReadNumeral(Napi::Value text) {
  const Reply reply = Ask(HostFunction::kReadNumeral, {text});
  if (reply.refused()) return reply.refusal();
  return static_cast<Code>(reply.value().As<Napi::Number>().Int32Value());
}

std::optional<OrRefusal<Preprocessed>> Host::ReadPreprocessed(Napi::Value returned) {
  const Reply copy = Ask(HostFunction::kReadPreprocessed, {returned});
  if (copy.refused()) return copy.refusal();
  if (copy.value().IsUndefined()) return std::nullopt;

  uint32_t length = 0;
  if (!Check(napi_get_array_length(env_, copy.value(), &length))) return kAborted;
  if (length == 0) return Preprocessed{};
  const Reply last = ElementOf(copy.value(), length - 1);
  if (last.refused()) return last.refusal();
  return Preprocessed{length, last.value()};
}

napi_value Host::MakeRefusal(const Refusal& refusal) {
  if (aborted_) return nullptr;
  return Call(HostFunction::kMakeRefusal,
              {ToNumber(env_, refusal.reason), DetailOf(env_, refusal)});
}

napi_value Host::Throw(napi_value error) {
  // This fails only while the environment shuts down, when there is nobody left to tell.
  if (!aborted_) Check(napi_throw(env_, error));
  return nullptr;
}

napi_value Host::ThrowInvalid(Napi::Value x, const Refusal& refusal) {
  if (aborted_) return nullptr;
  return Throw(Call(HostFunction::kInvalidError,
                    {x, ToNumber(env_, refusal.reason), DetailOf(env_, refusal)}));
}

napi_value Host::ThrowNaN(Napi::Value x) { return Throw(Call(HostFunction::kNaNError, {x})); }

napi_value Host::ThrowBadPreprocess(Napi::Value returned) {
  return Throw(Call(HostFunction::kPreprocessError, {returned}));
}

}  // namespace exact_sign

#include "analyzer/host.h"

#include <array>

#include "arguments.h"

namespace exact_sign {
namespace {

template <typename Enum>
napi_value ToNumber(napi_env env, Enum value) {
  napi_value number = nullptr;
  napi_create_int32(env, static_cast<int32_t>(value), &number);
  return number;
}

napi_value DetailOf(Napi::Env env, const Refusal& refusal) {
  return refusal.detail != nullptr ? refusal.detail : env.Undefined();
}

}  // namespace

bool Host::Check(napi_status status) {
  aborted_ = aborted_ || status != napi_ok;
  return !aborted_;
}

template <typename... Arguments>
napi_value Host::Call(HostCall call, Arguments... arguments) {
  if (aborted_) return nullptr;
  const std::array<napi_value, 1 + sizeof...(arguments)> all = {ToNumber(env_, call), arguments...};
  napi_value result = nullptr;
  const napi_status status =
      napi_call_function(env_, function_, function_, all.size(), all.data(), &result);
  return Check(status) ? result : nullptr;
}

Refusal Host::ReadRefusal(napi_value object) {
  napi_value reason = nullptr;
  napi_value detail = nullptr;
  int32_t number = 0;
  const bool read = Check(napi_get_named_property(env_, object, "reason", &reason)) &&
                    Check(napi_get_named_property(env_, object, "detail", &detail)) &&
                    Check(napi_get_value_int32(env_, reason, &number));
  return read ? Refusal{static_cast<Reason>(number), detail} : Refusal{kAborted};
}

Verdict Host::ToVerdict(const Reply& reply) {
  if (reply.refused()) return reply.refusal();
  const std::optional<int32_t> code = ReadInt32(env_, reply.value());
  if (code && *code >= static_cast<int>(Code::kNegative) && *code <= static_cast<int>(Code::kNaN)) {
    return static_cast<Code>(*code);
  }
  napi_throw_type_error(env_, "ERR_SIGN_USAGE", "The host has answered with no code");
  aborted_ = true;
  return Refusal{kAborted};
}

Reply Host::Read(napi_value answer) {
  if (aborted_) return Refusal{kAborted};
  const Napi::Value value(env_, answer);
  if (value.Type() == napi_object && !value.IsArray()) return ReadRefusal(answer);
  return value;
}

Reply Host::ElementOf(napi_value array, uint32_t index) {
  napi_value element = nullptr;
  if (aborted_ || !Check(napi_get_element(env_, array, index, &element))) return Refusal{kAborted};
  return Napi::Value(env_, element);
}

Reply Host::Unbox(const Reply& reply) {
  return reply.refused() || !reply.value().IsArray() ? reply : ElementOf(reply.value(), 0);
}

std::variant<Subject, Verdict> Host::LookUp(napi_value x) {
  const Reply found = Read(Call(HostCall::kLookUp, x, Napi::Boolean::New(env_, thorough())));
  if (found.refused() || !found.value().IsArray()) return ToVerdict(found);
  const Reply bits = ElementOf(found.value(), 0);
  Subject subject{.value = x, .plan = found.value()};
  if (bits.refused() || !Check(napi_get_value_uint32(env_, bits.value(), &subject.bits))) {
    return Verdict(Refusal{kAborted});
  }
  return subject;
}

Reply Host::Ask(const Subject& x, Role role) {
  return Unbox(Read(Call(HostCall::kInvokeRole, x.value, x.plan, ToNumber(env_, role))));
}

Reply Host::Ask(const Subject& x, Role role, napi_value argument) {
  return Unbox(Read(Call(HostCall::kInvokeRole, x.value, x.plan, ToNumber(env_, role), argument)));
}

Reply Host::Invoke(napi_value function, napi_value argument) {
  return Unbox(Read(Call(HostCall::kInvoke, function, argument)));
}

OrRefusal<bool> Host::IsSame(napi_value a, napi_value b) {
  bool same = false;
  if (aborted_ || !Check(napi_strict_equals(env_, a, b, &same))) return Refusal{kAborted};
  return same;
}

napi_value Host::ToNumeral(napi_value number) {
  napi_value numeral = nullptr;
  return !aborted_ && Check(napi_coerce_to_string(env_, number, &numeral)) ? numeral : nullptr;
}

std::optional<Verdict> Host::ByRules(HostCall rules, const Subject& x) {
  const Reply reply = Read(Call(rules, x.value, Napi::Boolean::New(env_, thorough())));
  if (!reply.refused() && reply.value().IsUndefined()) return std::nullopt;
  return ToVerdict(reply);
}

Verdict Host::CrossCheck(const Subject& x, Code code) {
  napi_value thoroughly = Napi::Boolean::New(env_, thorough());
  return ToVerdict(
      Read(Call(HostCall::kCrossCheck, x.value, x.plan, ToNumber(env_, code), thoroughly)));
}

Verdict Host::SignOfReturned(const Subject& x, napi_value amount) {
  return ToVerdict(Read(Call(HostCall::kSignOfReturned, x.value, amount)));
}

Verdict Host::WithWhatWasTried(const Subject& x, const Refusal& refusal) {
  if (aborted_) return Refusal{kAborted};
  return ToVerdict(Read(Call(HostCall::kWithWhatWasTried, x.value, x.plan,
                             ToNumber(env_, refusal.reason), DetailOf(env_, refusal))));
}

Verdict Host::ReadText(napi_value reader, napi_value text) {
  return ToVerdict(Read(Call(HostCall::kReadText, reader, text)));
}

std::optional<OrRefusal<Preprocessed>> Host::ReadPreprocessed(Napi::Value returned) {
  const Reply copy = Read(Call(HostCall::kReadPreprocessed, returned));
  if (copy.refused()) return copy.refusal();
  if (copy.value().IsUndefined()) return std::nullopt;

  uint32_t length = 0;
  if (!Check(napi_get_array_length(env_, copy.value(), &length))) return Refusal{kAborted};
  if (length == 0) return Preprocessed{};
  const Reply last = ElementOf(copy.value(), length - 1);
  if (last.refused()) return last.refusal();
  return Preprocessed{length, last.value()};
}

napi_value Host::ToPair(const Refusal& refusal) {
  napi_value pair = nullptr;
  const bool made = !aborted_ && Check(napi_create_array_with_length(env_, 2, &pair)) &&
                    Check(napi_set_element(env_, pair, 0, ToNumber(env_, refusal.reason))) &&
                    Check(napi_set_element(env_, pair, 1, DetailOf(env_, refusal)));
  return made ? pair : nullptr;
}

napi_value Host::Throw(napi_value error) {
  // This fails only while the environment shuts down, when there is nobody left to tell.
  if (!aborted_) Check(napi_throw(env_, error));
  return nullptr;
}

napi_value Host::ThrowInvalid(Napi::Value x, const Refusal& refusal) {
  if (aborted_) return nullptr;
  return Throw(
      Call(HostCall::kInvalidError, x, ToNumber(env_, refusal.reason), DetailOf(env_, refusal)));
}

napi_value Host::ThrowNaN(Napi::Value x) { return Throw(Call(HostCall::kNaNError, x)); }

napi_value Host::ThrowBadPreprocess(Napi::Value returned) {
  return Throw(Call(HostCall::kPreprocessError, returned));
}

}  // namespace exact_sign

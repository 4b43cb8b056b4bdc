#include "analyzer/subject.h"

#include <array>

#include "arguments.h"

namespace exact_sign {

bool Subject::Check(napi_status status) {
  aborted_ = aborted_ || status != napi_ok;
  return !aborted_;
}

napi_value Subject::Call(napi_value function, int32_t what, napi_value argument) {
  if (aborted_) return nullptr;
  const std::array arguments = {value_, plan_, NewInteger(env_, what), argument};
  const size_t count = arguments.size() - (argument == nullptr ? 1 : 0);
  napi_value result = nullptr;
  const napi_status status =
      napi_call_function(env_, plan_, function, count, arguments.data(), &result);
  return Check(status) ? result : nullptr;
}

Reply Subject::Unbox(napi_value answer) {
  if (aborted_) return Refusal{kAborted};
  if (!Napi::Value(env_, answer).IsArray()) return Napi::Value(env_, answer);
  napi_value content = nullptr;
  napi_value reason = nullptr;
  if (!Check(napi_get_element(env_, answer, 0, &content)) ||
      !Check(napi_get_element(env_, answer, 1, &reason))) {
    return Refusal{kAborted};
  }
  const std::optional<int32_t> number = ReadInt32(env_, reason);
  return number ? Reply(Refusal{static_cast<Reason>(*number), content})
                : Napi::Value(env_, content);
}

Ending Subject::AskUntilYes(Roles roles, napi_value argument) {
  napi_value answer = Call(host_.ask_until_yes, static_cast<int32_t>(roles & traits_), argument);
  if (aborted_) return {0, Refusal{kAborted}};
  if (const std::optional<int32_t> role = ReadInt32(env_, answer)) {
    return {static_cast<Roles>(*role), *role != 0};
  }
  // The reply was no boolean, and its box has the role in third place.
  napi_value role = nullptr;
  const Reply reply = Unbox(answer);
  if (aborted_ || !Check(napi_get_element(env_, answer, 2, &role))) return {0, Refusal{kAborted}};
  return {static_cast<Roles>(ReadInt32(env_, role).value_or(0)),
          reply.refused() ? reply.refusal() : Refusal{Reason::kNotBoolean, reply.value()}};
}

Reply Subject::Ask(Role role, napi_value argument) {
  return Unbox(Call(host_.ask, static_cast<int32_t>(role), argument));
}

Decision Subject::Consult(HostCall call, napi_value argument) {
  const Reply reply = Unbox(Call(host_.consult, static_cast<int32_t>(call), argument));
  if (reply.refused()) return reply.refusal();
  if (reply.value().IsUndefined()) return std::nullopt;
  const std::optional<int32_t> code = ReadInt32(env_, reply.value());
  if (code && *code >= static_cast<int>(Code::kNegative) && *code <= static_cast<int>(Code::kNaN)) {
    return static_cast<Code>(*code);
  }
  napi_throw_type_error(env_, "ERR_SIGN_USAGE", "The host has answered with no code");
  aborted_ = true;
  return Refusal{kAborted};
}

Decision Subject::ByRules(HostCall rules) { return Consult(rules, nullptr); }

Verdict Subject::CrossCheck(Code code) {
  return Consult(HostCall::kCrossCheck, NewInteger(env_, code)).value_or(code);
}

Verdict Subject::SignOfReturned(napi_value amount) {
  return Consult(HostCall::kSignOfReturned, amount).value_or(Refusal{Reason::kWrongType});
}

OrRefusal<bool> Subject::IsItself(napi_value other) {
  bool same = false;
  if (aborted_ || !Check(napi_strict_equals(env_, value_, other, &same))) return Refusal{kAborted};
  return same;
}

napi_value Subject::ToNumeral(napi_value number) {
  napi_value numeral = nullptr;
  return !aborted_ && Check(napi_coerce_to_string(env_, number, &numeral)) ? numeral : nullptr;
}

napi_value Subject::ToJs(const Verdict& verdict) {
  // A route may go on after a refusal, so a failed call is checked for here.
  if (aborted_) return nullptr;
  if (!verdict.refused()) return NewInteger(env_, verdict.value());
  const auto [reason, detail] = verdict.refusal();
  napi_value box = nullptr;
  const bool made =
      Check(napi_create_array_with_length(env_, 2, &box)) &&
      Check(napi_set_element(env_, box, 0, detail != nullptr ? detail : env().Undefined())) &&
      Check(napi_set_element(env_, box, 1, NewInteger(env_, reason)));
  return made ? box : nullptr;
}

}  // namespace exact_sign

// An object that is being read. All of the analyzer's calls into JavaScript go through it, to
// lib/addon/host.ts.
//
// User code runs inside a JS try/catch there, and what it throws arrives here as a Refusal. An
// exception that still reaches C++ means that the script is being stopped. It is left pending, and
// the analysis ends without another call.
//
// These calls use Node-API's C functions. The C++ wrappers take a pending exception and inspect it,
// which runs JS and can end in a fatal error.

#pragma once

#include <napi.h>

#include <cstdint>
#include <optional>

#include "analyzer/verdict.h"
#include "protocol.h"

namespace exact_sign {

// `sign` is thorough. `fastsign` asks less.
enum class Effort : uint8_t { kThorough, kFast };

using Reply = OrRefusal<Napi::Value>;

// A set of roles, with a bit for each.
using Roles = uint32_t;

template <typename... Each>
constexpr Roles RolesOf(Each... roles) {
  return ((Roles{1} << static_cast<size_t>(roles)) | ...);
}

// How a series of questions ended.
struct Ending {
  // The role of the method that did not say no. It is 0 if all did.
  Roles role = 0;
  // Whether it said yes, or why it gave no boolean.
  OrRefusal<bool> answer = false;
};

// The functions of lib/addon/host.ts.
struct Host {
  napi_value ask_until_yes;
  napi_value ask;
  napi_value consult;
};

// Lives for one call from JS.
class Subject {
 public:
  // `plan` is opaque here. `traits` has the Roles of its methods, and after them each PlanTrait.
  Subject(napi_env env, napi_value value, napi_value plan, uint32_t traits, Host host,
          Effort effort)
      : env_(env), value_(value), plan_(plan), traits_(traits), host_(host), effort_(effort) {}

  Napi::Env env() const { return env_; }
  napi_value value() const { return value_; }
  bool thorough() const { return effort_ == Effort::kThorough; }
  bool Has(Role role) const { return (traits_ & RolesOf(role)) != 0; }
  bool Has(PlanTrait trait) const { return ((traits_ >> kRoleCount) & RolesOf(trait)) != 0; }

  // Calls those of these methods that it has, in the order of Role, until one gives anything but
  // false. A crossing takes longer than most methods do, so they share one.
  Ending AskUntilYes(Roles roles, napi_value argument = nullptr);
  Reply Ask(Role role, napi_value argument = nullptr);

  // Tries the rules of lib/analyzer/known or inference. Gives nothing if none applies.
  Decision ByRules(HostCall rules);
  // Checks the answer of the methods against the value's fields and predicates.
  Verdict CrossCheck(Code code);
  // For what a `[signSymbol]` method has returned.
  Verdict SignOfReturned(napi_value amount);

  OrRefusal<bool> IsItself(napi_value other);
  // Null if the call has failed, after which nothing is asked.
  napi_value ToNumeral(napi_value number);

  // What to return to JS: a code, or a refusal as [detail, reason]. Null if a call has failed.
  napi_value ToJs(const Verdict& verdict);

 private:
  bool Check(napi_status status);
  // Calls a function of the host on the value and its plan. Null if that fails.
  napi_value Call(napi_value function, int32_t what, napi_value argument);
  // The host answers with a primitive or a function, with [object], or with [detail, reason].
  Reply Unbox(napi_value answer);
  Decision Consult(HostCall call, napi_value argument);

  napi_env env_;
  napi_value value_;
  napi_value plan_;
  uint32_t traits_;
  Host host_;
  Effort effort_;
  bool aborted_ = false;
};

}  // namespace exact_sign

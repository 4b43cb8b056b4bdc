// The analyzer's only door to JavaScript. lib/addon/host.ts is the other side.
//
// User code runs inside a JS try/catch there, and what it throws arrives here as a Refusal. So an
// exception that does reach C++ is never one to handle: it is left pending, the Host latches shut,
// and the analysis unwinds without another call. That is why a termination cannot be swallowed.
//
// These calls use Node-API's C functions. The C++ wrappers take a pending exception and inspect it,
// which runs JS and can end in a fatal error.

#pragma once

#include <napi.h>

#include <cstdint>
#include <optional>
#include <variant>

#include "analyzer/verdict.h"
#include "protocol.h"

namespace exact_sign {

// That of `sign`, and that of `fastsign`, which asks less.
enum class Mode : uint8_t { kThorough, kFast };

using Reply = OrRefusal<Napi::Value>;

// An object, with its plan.
struct Subject {
  napi_value value = nullptr;
  // Opaque here. It holds the methods.
  napi_value plan = nullptr;
  uint32_t bits = 0;

  bool Has(Role role) const { return Bit(static_cast<size_t>(role)); }
  // Whether its triple check needs no test of how it takes numbers.
  bool IsBelieved() const { return Bit(kRoleCount); }
  // Whether it may be positive, or NaN, only because it says that it is nothing else.
  bool MayEliminate() const { return Bit(kRoleCount + 1); }
  // Whether what it holds may overrule its methods.
  bool IsChecked() const { return Bit(kRoleCount + 2); }
  bool Bit(size_t place) const { return ((bits >> place) & 1U) != 0; }
};

// What `preprocess` asked for: nothing, a new value (length 1) or a result (length 2).
struct Preprocessed {
  uint32_t length = 0;
  Napi::Value last;
};

// Lives for one call from JS.
class Host {
 public:
  Host(Napi::Env env, napi_value function, Mode mode)
      : env_(env), function_(function), mode_(mode) {}

  Napi::Env env() const { return env_; }
  bool aborted() const { return aborted_; }
  bool thorough() const { return mode_ == Mode::kThorough; }

  // The methods to call, or the verdict if no route needs any.
  std::variant<Subject, Verdict> LookUp(napi_value x);
  Reply Ask(const Subject& x, Role role);
  Reply Ask(const Subject& x, Role role, napi_value argument);
  Reply Invoke(napi_value function, napi_value argument);
  OrRefusal<bool> IsSame(napi_value a, napi_value b);
  // Null if the call has failed, after which nothing is asked.
  napi_value ToNumeral(napi_value number);

  // Tries the rules of lib/analyzer/known or inference. Nothing, if they know no better.
  std::optional<Verdict> ByRules(HostCall rules, const Subject& x);
  // Holds the answer of the methods against the value's fields and predicates.
  Verdict CrossCheck(const Subject& x, Code code);
  // For what a `[signSymbol]` method has returned.
  Verdict SignOfReturned(const Subject& x, napi_value amount);
  Verdict WithWhatWasTried(const Subject& x, const Refusal& refusal);
  Verdict ReadText(napi_value reader, napi_value text);
  // Nothing, if `returned` has no meaning.
  std::optional<OrRefusal<Preprocessed>> ReadPreprocessed(Napi::Value returned);
  Reply ElementOf(napi_value array, uint32_t index);

  // These give what to return to JS, which is null with an exception pending.
  napi_value ToPair(const Refusal& refusal);
  napi_value ThrowInvalid(Napi::Value x, const Refusal& refusal);
  napi_value ThrowNaN(Napi::Value x);
  napi_value ThrowBadPreprocess(Napi::Value returned);

 private:
  bool Check(napi_status status);
  template <typename... Arguments>
  napi_value Call(HostCall call, Arguments... arguments);
  // Reads an answer that may be a Refusal object.
  Reply Read(napi_value answer);
  Refusal ReadRefusal(napi_value object);
  Verdict ToVerdict(const Reply& reply);
  Reply Unbox(const Reply& reply);
  napi_value Throw(napi_value error);

  Napi::Env env_;
  napi_value function_;
  Mode mode_;
  bool aborted_ = false;
};

}  // namespace exact_sign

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

#include <array>
#include <cstdint>
#include <initializer_list>
#include <optional>

#include "analyzer/verdict.h"

namespace exact_sign {

// The job that a method does, whatever a library calls it. In the order of `find` in
// lib/analyzer/methods.ts.
enum class Role : uint8_t {
  kOwnSign,
  kIsNaN,
  kIsZero,
  kIsNegative,
  kGreater,
  kLess,
  kEqual,
  kCompare,
  kNegate,
  kToPrimitive,
  kValueOf,
};

enum class HostFunction : uint8_t {
  kFind,
  kInvoke,
  kScreen,
  kMatchShape,
  kReadNumeral,
  kReadPreprocessed,
  kMakeRefusal,
  kInvalidError,
  kNaNError,
  kPreprocessError,
};

inline constexpr std::array kHostFunctionNames = {
    "find",        "invoke",       "screen",   "matchShape",      "readNumeral", "readPreprocessed",
    "makeRefusal", "invalidError", "nanError", "preprocessError",
};

using HostFunctions = std::array<Napi::FunctionReference, kHostFunctionNames.size()>;

using Reply = OrRefusal<Napi::Value>;

// Holds a null pointer if the value has no such method.
using Method = OrRefusal<napi_value>;

// What `preprocess` asked for: nothing, a new value (length 1) or a result (length 2).
struct Preprocessed {
  uint32_t length = 0;
  Napi::Value last;
};

// Lives for one call from JS.
class Host {
 public:
  Host(Napi::Env env, const HostFunctions& functions) : env_(env), functions_(&functions) {}

  Napi::Env env() const { return env_; }

  Method Find(Napi::Value x, Role role);
  Reply Invoke(napi_value method, napi_value receiver);
  Reply Invoke(napi_value method, napi_value receiver, napi_value argument);
  OrRefusal<bool> IsSame(napi_value a, napi_value b);

  // Refuses what the routes would misread, such as a point in time.
  std::optional<Refusal> Screen(Napi::Value x);
  // A simpler value with the same sign, if `x` has a known shape.
  std::optional<Reply> MatchShape(Napi::Value x);
  Verdict ReadNumeral(Napi::Value text);
  // Nothing, if `returned` has no meaning.
  std::optional<OrRefusal<Preprocessed>> ReadPreprocessed(Napi::Value returned);
  Reply ElementOf(napi_value array, uint32_t index);

  // These give what to return to JS, which is null with an exception pending.
  napi_value MakeRefusal(const Refusal& refusal);
  napi_value ThrowInvalid(Napi::Value x, const Refusal& refusal);
  napi_value ThrowNaN(Napi::Value x);
  napi_value ThrowBadPreprocess(Napi::Value returned);

 private:
  using Arguments = std::initializer_list<napi_value>;

  bool Check(napi_status status);
  napi_value Call(HostFunction function, Arguments arguments);
  // Calls a function that may answer with a Refusal object.
  Reply Ask(HostFunction function, Arguments arguments);
  Refusal ReadRefusal(napi_value object);
  Reply Unbox(const Reply& reply);
  napi_value Throw(napi_value error);

  Napi::Env env_;
  const HostFunctions* functions_;
  bool aborted_ = false;
};

}  // namespace exact_sign

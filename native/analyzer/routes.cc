#include "analyzer/routes.h"

#include <optional>
#include <variant>

#include "analyzer/comparisons.h"
#include "analyzer/replies.h"

namespace exact_sign {
namespace {

// Nothing means that the route has no answer.
using Route = std::optional<Verdict>;

// Gives `code` if the predicate holds.
Route AskPredicate(Host& host, const Subject& x, Role predicate, Code code) {
  if (!x.Has(predicate)) return std::nullopt;
  const OrRefusal<bool> holds = AsBoolean(host.Ask(x, predicate));
  if (holds.refused()) return holds.refusal();
  return holds.value() ? Route(code) : std::nullopt;
}

Verdict ByPredicates(Host& host, const Subject& x) {
  if (Route nan = AskPredicate(host, x, Role::kIsNaN, Code::kNaN)) return *nan;
  // Zero goes before negative, because decimal.js calls -0 negative.
  if (Route zero = AskPredicate(host, x, Role::kIsZero, Code::kZero)) return *zero;
  const OrRefusal<bool> negative = AsBoolean(host.Ask(x, Role::kIsNegative));
  if (negative.refused()) return negative.refusal();
  const Code code = negative.value() ? Code::kNegative : Code::kPositive;
  if (!x.Has(Role::kIsPositive)) return code;
  const OrRefusal<bool> positive = AsBoolean(host.Ask(x, Role::kIsPositive));
  if (positive.refused()) return x.MayEliminate() ? Verdict(code) : positive.refusal();
  if (positive.value() != negative.value()) return code;
  if (positive.value()) return Refusal{Reason::kContradiction};
  // All three have said no, as they do of NaN and of a zero that `=== 0` misses.
  const Verdict held = host.CrossCheck(x, Code::kPositive);
  return held.Is(Code::kNaN) || held.Is(Code::kZero) ? held : Refusal{Reason::kUndecided};
}

Verdict Convert(Host& host, const Subject& x) {
  if (x.Has(Role::kToPrimitive)) {
    const Napi::String hint = Napi::String::New(host.env(), "number");
    return AsCode(host.Ask(x, Role::kToPrimitive, hint), Reason::kNoRoute);
  }
  if (!x.Has(Role::kValueOf)) return Refusal{Reason::kNoRoute};
  return AsCode(host.Ask(x, Role::kValueOf), Reason::kNoRoute);
}

Verdict ByConversion(Host& host, const Subject& x) {
  const Verdict converted = Convert(host, x);
  if (converted.Is(Code::kZero)) {
    return host.ByRules(HostCall::kByRoundedAmount, x).value_or(converted);
  }
  if (IsSettled(converted)) return converted;
  return host.ByRules(HostCall::kByInference, x).value_or(converted);
}

// Infinity less Infinity is NaN, so "not equal to itself" needs a second witness.
Verdict ConfirmNaN(Host& host, const Subject& x) {
  if (Route nan = AskPredicate(host, x, Role::kIsNaN, Code::kNaN)) return *nan;
  const Verdict converted = Convert(host, x);
  if (!converted.Is(Code::kZero) && IsSettled(converted)) return converted;
  const Route inferred = host.ByRules(HostCall::kByInference, x);
  if (inferred && IsNonZero(*inferred)) return *inferred;
  if (x.MayEliminate() && !x.Has(Role::kIsNaN) && !converted.Is(Code::kZero)) return Code::kNaN;
  return Refusal{Reason::kUndecided};
}

// The comparisons could not take a zero, or could not place the value.
Verdict PastComparisons(Host& host, const Subject& x, const Verdict& failure) {
  const Route known = host.ByRules(HostCall::kByKnownType, x);
  if (!host.thorough()) {
    const Verdict converted = known ? *known : ByConversion(host, x);
    return IsSettled(converted) ? converted : failure;
  }
  const Route found = known ? known : host.ByRules(HostCall::kByInference, x);
  // Methods that fail on the value's own kind too are broken, and `sign` does not look past that.
  return found && ComparesWithItself(host, x) ? *found : failure;
}

Verdict ByRoute(Host& host, const Subject& x) {
  if (x.Has(Role::kOwnSign)) {
    return AsCode(host.Ask(x, Role::kOwnSign), Reason::kOwnSignNotNumeric);
  }
  if (x.Has(Role::kIsNegative)) return ByPredicates(host, x);

  const Route compared = ByComparison(host, x);
  if (!compared) return ByConversion(host, x);
  if (compared->Is(Code::kNaN)) return ConfirmNaN(host, x);
  return IsDecisive(*compared) ? *compared : PastComparisons(host, x, *compared);
}

Verdict ByMethods(Host& host, const Subject& x) {
  const Verdict verdict = ByRoute(host, x);
  return verdict.refused() || !x.IsChecked() ? verdict : host.CrossCheck(x, verdict.value());
}

Verdict OfObject(Host& host, napi_value x) {
  const std::variant<Subject, Verdict> found = host.LookUp(x);
  const Subject* subject = std::get_if<Subject>(&found);
  const Verdict verdict = subject != nullptr ? ByMethods(host, *subject) : *std::get_if<1>(&found);
  // A route may pass over a refusal, but never over a failed call.
  return host.aborted() ? Refusal{kAborted} : verdict;
}

}  // namespace

Verdict Analyze(Host& host, Napi::Value x, napi_value read_text) {
  switch (x.Type()) {
    case napi_number:
      return CodeOfNumber(x.As<Napi::Number>().DoubleValue());
    case napi_bigint:
      return CodeOfBigInt(x);
    case napi_boolean:
      return x.As<Napi::Boolean>().Value() ? Code::kPositive : Code::kZero;
    case napi_string:
      return read_text != nullptr ? host.ReadText(read_text, x) : Refusal{Reason::kStringsOff};
    case napi_object:
    case napi_external:
      return OfObject(host, x);
    default:
      return Refusal{Reason::kWrongType};
  }
}

}  // namespace exact_sign

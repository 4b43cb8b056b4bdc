#include "analyzer/inference.h"

#include <optional>

#include "analyzer/comparisons.h"
#include "analyzer/predicates.h"
#include "analyzer/replies.h"

namespace exact_sign {
namespace {

Verdict Convert(Host& host, const Subject& x) {
  if (x.Has(Role::kToPrimitive)) {
    const Napi::String hint = Napi::String::New(host.env(), "number");
    return AsCode(host.Ask(x, Role::kToPrimitive, hint), Reason::kNoRoute);
  }
  if (!x.Has(Role::kValueOf)) return Refusal{Reason::kNoRoute};
  return AsCode(host.Ask(x, Role::kValueOf), Reason::kNoRoute);
}

Decision CompareWithNegation(Host& host, const Subject& x) {
  const Reply negation = host.Ask(x, Role::kNegate);
  if (negation.refused()) return negation.refusal();
  const OrRefusal<bool> is_itself = host.IsSame(negation.value(), x.value);
  if (is_itself.refused()) return is_itself.refusal();
  if (is_itself.value() || negation.value().IsUndefined()) {
    // It may have negated in place, so put it back. Comparing it with itself would say zero.
    const Reply restored = host.Ask(x, Role::kNegate);
    return restored.refused() ? restored.refusal() : CompareWithZero(host, x);
  }
  const Verdict code = Order(host, x, negation.value());
  if (code.IsFinalRefusal()) return code;
  if (IsNonZero(code)) {
    const Verdict with_itself = Order(host, x, x.value);
    if (with_itself.Is(Code::kZero)) return code;
    if (with_itself.IsFinalRefusal()) return with_itself;
  }
  // One that takes only numbers gives every object the same answer, the value itself too.
  const Decision with_zero = CompareWithZero(host, x);
  if (with_zero && IsSettled(*with_zero) && !with_zero->Is(Code::kNaN)) return with_zero;
  return code.Is(Code::kNaN) ? Unordered(host, x) : code;
}

// For a value that is not equal to itself, and has not said that it is NaN.
Verdict ConfirmNaN(Host& host, const Subject& x) {
  const Verdict converted = Convert(host, x);
  if (!converted.Is(Code::kZero) && IsSettled(converted)) return converted;
  const Decision inferred = host.ByRules(HostCall::kByInference, x);
  if (inferred && IsNonZero(*inferred)) return *inferred;
  if (x.MayEliminate() && !x.Has(Role::kIsNaN) && !converted.Is(Code::kZero)) return Code::kNaN;
  return Refusal{Reason::kUndecided};
}

// For comparisons that could not take a zero, or could not place the value.
Decision PastComparisons(Host& host, const Subject& x) {
  const Decision known = host.ByRules(HostCall::kByKnownType, x);
  if (!host.thorough()) {
    const Verdict converted = known ? *known : ByConversion(host, x);
    return IsSettled(converted) ? Decision(converted) : std::nullopt;
  }
  const Decision found = known ? known : host.ByRules(HostCall::kByInference, x);
  return found && ComparesWithItself(host, x) ? found : std::nullopt;
}

}  // namespace

Verdict ByElimination(Host& host, const Subject& x) {
  const Verdict code = AskPredicates(host, x);
  if (!x.Has(Role::kIsPositive) || !IsNonZero(code)) return code;
  const Verdict side = ConfirmSide(host, x, code.value());
  if (!side.refused() || side.RefusedFor(Reason::kContradiction)) return side;
  if (!side.RefusedFor(Reason::kUndecided)) return code;
  const Verdict held = host.CrossCheck(x, code.value());
  return held.Is(Code::kNaN) || held.Is(Code::kZero) ? held : side;
}

Verdict ByConversion(Host& host, const Subject& x) {
  const Verdict converted = Convert(host, x);
  if (converted.Is(Code::kZero)) {
    return host.ByRules(HostCall::kByRoundedAmount, x).value_or(converted);
  }
  if (IsSettled(converted)) return converted;
  return host.ByRules(HostCall::kByInference, x).value_or(converted);
}

Verdict ByComparisonsOrGuess(Host& host, const Subject& x) {
  const ThreeWay three_way = x.Has(Role::kNegate) ? CompareWithNegation : CompareWithZero;
  const Decision checked = x.Has(Role::kEqual) ? TripleCheck(host, x) : std::nullopt;
  const Verdict compared = FirstDecisive(host, x, checked, three_way);
  if (compared.Is(Code::kNaN)) {
    const Decision nan = AskIsNaN(host, x);
    return nan ? *nan : ConfirmNaN(host, x);
  }
  return IsDecisive(compared) ? compared : PastComparisons(host, x).value_or(compared);
}

}  // namespace exact_sign

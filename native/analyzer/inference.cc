#include "analyzer/inference.h"

#include <optional>

#include "analyzer/comparisons.h"
#include "analyzer/predicates.h"
#include "analyzer/replies.h"

namespace exact_sign {
namespace {

Verdict Convert(Subject& x) {
  if (x.Has(Role::kToPrimitive)) {
    const Napi::String hint = Napi::String::New(x.env(), "number");
    return AsCode(x.Ask(Role::kToPrimitive, hint), Reason::kNoRoute);
  }
  if (!x.Has(Role::kValueOf)) return Refusal{Reason::kNoRoute};
  return AsCode(x.Ask(Role::kValueOf), Reason::kNoRoute);
}

Decision CompareWithNegation(Subject& x) {
  const Reply negation = x.Ask(Role::kNegate);
  if (negation.refused()) return negation.refusal();
  const OrRefusal<bool> is_itself = x.IsItself(negation.value());
  if (is_itself.refused()) return is_itself.refusal();
  if (is_itself.value() || negation.value().IsUndefined()) {
    // It may have negated in place, so put it back. Comparing it with itself would say zero.
    const Reply restored = x.Ask(Role::kNegate);
    return restored.refused() ? restored.refusal() : CompareWithZero(x);
  }
  const Verdict code = Order(x, negation.value());
  if (code.IsFinalRefusal()) return code;
  if (IsNonZero(code)) {
    const Verdict with_itself = Order(x, x.value());
    if (with_itself.Is(Code::kZero)) return code;
    if (with_itself.IsFinalRefusal()) return with_itself;
  }
  // One that takes only numbers gives every object the same answer, the value itself too.
  const Decision with_zero = CompareWithZero(x);
  if (with_zero && IsSettled(*with_zero) && !with_zero->Is(Code::kNaN)) return with_zero;
  return code.Is(Code::kNaN) ? Unordered(x) : code;
}

// For a value that is not equal to itself, and has not said that it is NaN.
Verdict ConfirmNaN(Subject& x) {
  const Verdict converted = Convert(x);
  if (!converted.Is(Code::kZero) && IsSettled(converted)) return converted;
  const Decision inferred = x.ByRules(HostCall::kByInference);
  if (inferred && IsNonZero(*inferred)) return *inferred;
  if (x.Has(PlanTrait::kMayEliminate) && !x.Has(Role::kIsNaN) && !converted.Is(Code::kZero))
    return Code::kNaN;
  return Refusal{Reason::kUndecided};
}

// For comparisons that could not take a zero, or could not place the value.
Decision PastComparisons(Subject& x) {
  const Decision known = x.ByRules(HostCall::kByKnownType);
  if (!x.thorough()) {
    const Verdict converted = known ? *known : ByConversion(x);
    return IsSettled(converted) ? Decision(converted) : std::nullopt;
  }
  const Decision found = known ? known : x.ByRules(HostCall::kByInference);
  return found && ComparesWithItself(x) ? found : std::nullopt;
}

}  // namespace

Verdict ByElimination(Subject& x) {
  const Verdict code = AskPredicates(x);
  if (!x.Has(Role::kIsPositive) || !IsNonZero(code)) return code;
  const Verdict side = ConfirmSide(x, code.value());
  if (!side.refused() || side.RefusedFor(Reason::kContradiction)) return side;
  if (!side.RefusedFor(Reason::kUndecided)) return code;
  const Verdict held = x.CrossCheck(code.value());
  return held.Is(Code::kNaN) || held.Is(Code::kZero) ? held : side;
}

Verdict ByConversion(Subject& x) {
  const Verdict converted = Convert(x);
  if (converted.Is(Code::kZero)) {
    return x.ByRules(HostCall::kByRoundedAmount).value_or(converted);
  }
  if (IsSettled(converted)) return converted;
  return x.ByRules(HostCall::kByInference).value_or(converted);
}

Verdict ByComparisonsOrGuess(Subject& x) {
  const ThreeWay three_way = x.Has(Role::kNegate) ? CompareWithNegation : CompareWithZero;
  const Decision checked = x.Has(Role::kEqual) ? TripleCheck(x) : std::nullopt;
  const Verdict compared = FirstDecisive(x, checked, three_way);
  if (compared.Is(Code::kNaN)) {
    const Decision nan = AskIsNaN(x);
    return nan ? *nan : ConfirmNaN(x);
  }
  return IsDecisive(compared) ? compared : PastComparisons(x).value_or(compared);
}

}  // namespace exact_sign

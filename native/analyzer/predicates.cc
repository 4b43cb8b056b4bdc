#include "analyzer/predicates.h"

#include <optional>

namespace exact_sign {

Decision AskIsNaN(Subject& x) {
  if (!x.Has(Role::kIsNaN)) return std::nullopt;
  const OrRefusal<bool> is_nan = x.AskUntilYes(RolesOf(Role::kIsNaN)).answer;
  if (is_nan.refused()) return is_nan.refusal();
  return is_nan.value() ? Decision(Code::kNaN) : std::nullopt;
}

Verdict AskPredicates(Subject& x) {
  // Zero goes before negative, because decimal.js calls -0 negative.
  const auto [role, answer] =
      x.AskUntilYes(RolesOf(Role::kIsNaN, Role::kIsZero, Role::kIsNegative));
  if (answer.refused()) return answer.refusal();
  if (role == RolesOf(Role::kIsNaN)) return Code::kNaN;
  if (role == RolesOf(Role::kIsZero)) return Code::kZero;
  return answer.value() ? Code::kNegative : Code::kPositive;
}

Verdict ConfirmSide(Subject& x, Code code) {
  const OrRefusal<bool> positive = x.AskUntilYes(RolesOf(Role::kIsPositive)).answer;
  if (positive.refused()) return positive.refusal();
  if (positive.value() == (code == Code::kPositive)) return code;
  return Refusal{positive.value() ? Reason::kContradiction : Reason::kUndecided};
}

Verdict ByPredicates(Subject& x) {
  const Verdict code = AskPredicates(x);
  return x.Has(Role::kIsPositive) && IsNonZero(code) ? ConfirmSide(x, code.value()) : code;
}

}  // namespace exact_sign

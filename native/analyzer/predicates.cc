#include "analyzer/predicates.h"

#include <optional>

#include "analyzer/replies.h"

namespace exact_sign {
namespace {

// Gives `code` if the predicate holds.
Decision AskPredicate(Host& host, const Subject& x, Role predicate, Code code) {
  if (!x.Has(predicate)) return std::nullopt;
  const OrRefusal<bool> holds = AsBoolean(host.Ask(x, predicate));
  if (holds.refused()) return holds.refusal();
  return holds.value() ? Decision(code) : std::nullopt;
}

}  // namespace

Decision AskIsNaN(Host& host, const Subject& x) {
  return AskPredicate(host, x, Role::kIsNaN, Code::kNaN);
}

Verdict AskPredicates(Host& host, const Subject& x) {
  if (Decision nan = AskIsNaN(host, x)) return *nan;
  // Zero goes before negative, because decimal.js calls -0 negative.
  if (Decision zero = AskPredicate(host, x, Role::kIsZero, Code::kZero)) return *zero;
  return AskPredicate(host, x, Role::kIsNegative, Code::kNegative).value_or(Code::kPositive);
}

Verdict ConfirmSide(Host& host, const Subject& x, Code code) {
  const OrRefusal<bool> positive = AsBoolean(host.Ask(x, Role::kIsPositive));
  if (positive.refused()) return positive.refusal();
  if (positive.value() == (code == Code::kPositive)) return code;
  return Refusal{positive.value() ? Reason::kContradiction : Reason::kUndecided};
}

Verdict ByPredicates(Host& host, const Subject& x) {
  const Verdict code = AskPredicates(host, x);
  return x.Has(Role::kIsPositive) && IsNonZero(code) ? ConfirmSide(host, x, code.value()) : code;
}

}  // namespace exact_sign

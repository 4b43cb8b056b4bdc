#include "analyzer/plan.h"

#include "analyzer/inference.h"
#include "analyzer/predicates.h"
#include "analyzer/replies.h"

namespace exact_sign {
namespace {

// The twin of lib/analyzer/own-sign.ts, which reads whatever is no number.
Verdict ByOwnSign(Subject& x) {
  const Reply amount = x.Ask(Role::kOwnSign);
  const Verdict code = AsCode(amount, Reason::kWrongType);
  return code.refused() && !amount.refused() ? x.SignOfReturned(amount.value()) : code;
}

}  // namespace

// The methods of a plan show which route has made it.
Verdict Follow(Subject& x) {
  if (x.Has(Role::kOwnSign)) return ByOwnSign(x);
  if (x.Has(Role::kIsNegative))
    return (x.Has(PlanTrait::kMayEliminate) ? ByElimination : ByPredicates)(x);
  if (x.Has(Role::kEqual) || x.Has(Role::kCompare)) return ByComparisonsOrGuess(x);
  return ByConversion(x);
}

}  // namespace exact_sign

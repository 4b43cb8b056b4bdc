#include "analyzer/plan.h"

#include <variant>

#include "analyzer/inference.h"
#include "analyzer/predicates.h"
#include "analyzer/replies.h"

namespace exact_sign {
namespace {

// The twin of lib/analyzer/own-sign.ts, which reads whatever is no number.
Verdict ByOwnSign(Host& host, const Subject& x) {
  const Reply amount = host.Ask(x, Role::kOwnSign);
  const Verdict code = AsCode(amount, Reason::kWrongType);
  return code.refused() && !amount.refused() ? host.SignOfReturned(x, amount.value()) : code;
}

// The methods of a plan show which route has made it.
Verdict Ask(Host& host, const Subject& x) {
  if (x.Has(Role::kOwnSign)) return ByOwnSign(host, x);
  if (x.Has(Role::kIsNegative)) return (x.MayEliminate() ? ByElimination : ByPredicates)(host, x);
  if (x.Has(Role::kEqual) || x.Has(Role::kCompare)) return ByComparisonsOrGuess(host, x);
  return ByConversion(host, x);
}

Verdict ByMethods(Host& host, const Subject& x) {
  const Verdict verdict = Ask(host, x);
  if (verdict.refused()) return host.WithWhatWasTried(x, verdict.refusal());
  return x.IsChecked() ? host.CrossCheck(x, verdict.value()) : verdict;
}

Verdict Follow(Host& host, napi_value x) {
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
      return Follow(host, x);
    default:
      return Refusal{Reason::kWrongType};
  }
}

}  // namespace exact_sign

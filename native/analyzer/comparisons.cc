#include "analyzer/comparisons.h"

#include <array>
#include <limits>

#include "analyzer/replies.h"

namespace exact_sign {
namespace {

// Nothing means that the comparisons decide nothing.
using Decision = std::optional<Verdict>;

// Infinity comes last because many libraries throw on it, and the cheapest comes first.
constexpr std::array kBounds = {1e9, std::numeric_limits<double>::max(),
                                std::numeric_limits<double>::infinity()};

class ThreeWay {
 public:
  ThreeWay(Host& host, const Subject& x) : host_(&host), x_(x) {}

  Decision Decide() const {
    if (!x_.Has(Role::kNegate)) return CompareWithZero();

    const Reply negation = host_->Ask(x_, Role::kNegate);
    if (negation.refused()) return negation.refusal();
    const OrRefusal<bool> is_itself = host_->IsSame(negation.value(), x_.value);
    if (is_itself.refused()) return is_itself.refusal();
    if (is_itself.value() || negation.value().IsUndefined()) {
      // It may have negated in place, so put it back. Comparing it with itself would say zero.
      const Reply restored = host_->Ask(x_, Role::kNegate);
      return restored.refused() ? restored.refusal() : CompareWithZero();
    }
    const Verdict code = Order(negation.value());
    return code.Is(Code::kNaN) ? Unordered() : code;
  }

  // A class that compares only with its own kind gives one fixed answer to every number. So nothing
  // that is "zero" may also equal 1, and nothing "positive" may be above every bound.
  Decision Confirm(Code code) const {
    if (code == Code::kZero) return ConfirmAgainst(1, code);
    for (const double bound : kBounds) {
      const Decision decision = ConfirmAgainst(code == Code::kNegative ? -bound : bound, code);
      if (decision) return decision;
    }
    return std::nullopt;
  }

  Verdict Order(napi_value other) const {
    const Reply reply = host_->Ask(x_, Role::kCompare, other);
    if (!reply.refused() && reply.value().IsNull()) return Code::kNaN;
    return AsCode(reply, Reason::kNotAnOrder);
  }

 private:
  Verdict OrderWithNumber(double other) const {
    return Order(Napi::Number::New(host_->env(), other));
  }

  Decision ConfirmAgainst(double bound, Code code) const {
    const Verdict answer = OrderWithNumber(bound);
    if (answer.Is(code)) return std::nullopt;
    return answer.IsFinalRefusal() ? answer : code;
  }

  // An unordered answer means NaN only for a value that is not equal to itself.
  Decision Unordered() const {
    const Verdict with_itself = Order(x_.value);
    if (with_itself.Is(Code::kZero)) return std::nullopt;
    return with_itself.refused() ? with_itself : Code::kNaN;
  }

  Decision CompareWithZero() const {
    const Verdict code = OrderWithNumber(0);
    if (code.refused()) return code;
    if (code.Is(Code::kNaN)) return Unordered();

    const Verdict with_itself = Order(x_.value);
    if (with_itself.refused()) return with_itself;
    if (!with_itself.Is(Code::kZero)) return std::nullopt;
    if (!code.Is(Code::kZero)) return Confirm(code.value());

    const Verdict with_one = OrderWithNumber(1);
    if (with_one.refused()) return with_one;
    return with_one.Is(Code::kNegative) ? Decision(Code::kZero) : std::nullopt;
  }

  Host* host_;
  Subject x_;
};

Decision AllFalse(Host& host, const Subject& x) {
  const OrRefusal<bool> equals_itself = AsBoolean(host.Ask(x, Role::kEqual, x.value));
  if (equals_itself.refused()) return equals_itself.refusal();
  return equals_itself.value() ? std::nullopt : Decision(Code::kNaN);
}

// Each of the three questions gives true, false or an error. The first error ends the asking.
Decision TripleCheck(Host& host, const Subject& x) {
  napi_value zero = Napi::Number::New(host.env(), 0);
  OrRefusal<bool> above = AsBoolean(host.Ask(x, Role::kGreater, zero));
  const bool takes_numbers = !above.RefusedFor(Reason::kThrew);
  if (!takes_numbers) {
    zero = Napi::String::New(host.env(), "0");  // Strict big.js takes no numbers.
    const OrRefusal<bool> retried = AsBoolean(host.Ask(x, Role::kGreater, zero));
    if (!retried.RefusedFor(Reason::kThrew)) above = retried;
  }
  if (above.refused()) return above.refusal();
  if (above.value() && !host.strict()) return Code::kPositive;

  const OrRefusal<bool> below = AsBoolean(host.Ask(x, Role::kLess, zero));
  if (below.refused()) return below.refusal();
  if (below.value() && !host.strict()) return Code::kNegative;

  const OrRefusal<bool> at = AsBoolean(host.Ask(x, Role::kEqual, zero));
  if (at.refused()) return at.refusal();

  const int is_above = static_cast<int>(above.value());
  const int is_below = static_cast<int>(below.value());
  const int true_count = is_above + is_below + static_cast<int>(at.value());
  if (true_count == 0) return AllFalse(host, x);
  if (true_count > 1) return Refusal{Reason::kContradiction};

  const auto code = static_cast<Code>(is_above - is_below);
  if (!host.strict() || !x.Has(Role::kCompare) || !takes_numbers) return code;
  return ThreeWay(host, x).Confirm(code);
}

}  // namespace

std::optional<Verdict> ByComparison(Host& host, const Subject& x) {
  const bool has_triple = x.Has(Role::kEqual);
  const bool has_three_way = x.Has(Role::kCompare);
  if (!has_triple && !has_three_way) return std::nullopt;

  Decision decision;
  if (has_triple) decision = TripleCheck(host, x);
  if (!decision && has_three_way) decision = ThreeWay(host, x).Decide();
  return decision.value_or(Refusal{Reason::kUndecided});
}

bool ComparesWithItself(Host& host, const Subject& x) {
  if (x.Has(Role::kGreater)) return AsBoolean(host.Ask(x, Role::kGreater, x.value)).Is(false);
  return !ThreeWay(host, x).Order(x.value).refused();
}

}  // namespace exact_sign

#include "analyzer/comparisons.h"

#include <array>
#include <limits>
#include <utility>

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
  ThreeWay(Host& host, Napi::Value x, napi_value compare)
      : host_(&host), x_(x), compare_(compare) {}

  Decision Decide() const {
    const Method negate = host_->Find(x_, Role::kNegate);
    if (negate.refused()) return negate.refusal();
    if (negate.value() == nullptr) return CompareWithZero();

    const Reply negation = host_->Invoke(negate.value(), x_);
    if (negation.refused()) return negation.refusal();
    const OrRefusal<bool> is_itself = host_->IsSame(negation.value(), x_);
    if (is_itself.refused()) return is_itself.refusal();
    if (is_itself.value()) {
      // It may have negated in place, so put it back. Comparing it with itself would say zero.
      const Reply restored = host_->Invoke(negate.value(), x_);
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

 private:
  Verdict Order(napi_value other) const {
    const Reply reply = host_->Invoke(compare_, x_, other);
    if (!reply.refused() && reply.value().IsNull()) return Code::kNaN;
    return AsCode(reply, Reason::kNotAnOrder);
  }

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
    const Verdict with_itself = Order(x_);
    if (with_itself.Is(Code::kZero)) return std::nullopt;
    return with_itself.refused() ? with_itself : Code::kNaN;
  }

  Decision CompareWithZero() const {
    const Verdict code = OrderWithNumber(0);
    if (code.refused()) return code;
    if (code.Is(Code::kNaN)) return Unordered();

    const Verdict with_itself = Order(x_);
    if (with_itself.refused()) return with_itself;
    if (!with_itself.Is(Code::kZero)) return std::nullopt;
    if (!code.Is(Code::kZero)) return Confirm(code.value());

    const Verdict with_one = OrderWithNumber(1);
    if (with_one.refused()) return with_one;
    return with_one.Is(Code::kNegative) ? Decision(Code::kZero) : std::nullopt;
  }

  Host* host_;
  Napi::Value x_;
  napi_value compare_;
};

struct Triple {
  napi_value greater = nullptr;
  napi_value less = nullptr;
  napi_value equal = nullptr;
};

// `equal` stays null unless all three are there.
OrRefusal<Triple> FindTriple(Host& host, Napi::Value x) {
  Triple triple;
  for (const auto& [role, slot] :
       {std::pair{Role::kGreater, &triple.greater}, std::pair{Role::kLess, &triple.less},
        std::pair{Role::kEqual, &triple.equal}}) {
    const Method method = host.Find(x, role);
    if (method.refused()) return method.refusal();
    if (method.value() == nullptr) break;
    *slot = method.value();
  }
  return triple;
}

Decision AllFalse(Host& host, Napi::Value x, napi_value equal) {
  const OrRefusal<bool> equals_itself = AsBoolean(host.Invoke(equal, x, x));
  if (equals_itself.refused()) return equals_itself.refusal();
  return equals_itself.value() ? std::nullopt : Decision(Code::kNaN);
}

// Each of the three questions gives true, false or an error. The first error ends the asking.
Decision TripleCheck(Host& host, Napi::Value x, const Triple& triple, napi_value compare,
                     Mode mode) {
  napi_value zero = Napi::Number::New(host.env(), 0);
  OrRefusal<bool> above = AsBoolean(host.Invoke(triple.greater, x, zero));
  const bool takes_numbers = !above.RefusedFor(Reason::kThrew);
  if (!takes_numbers) {
    zero = Napi::String::New(host.env(), "0");  // Strict big.js takes no numbers.
    const OrRefusal<bool> retried = AsBoolean(host.Invoke(triple.greater, x, zero));
    if (!retried.RefusedFor(Reason::kThrew)) above = retried;
  }
  if (above.refused()) return above.refusal();
  if (above.value() && mode == Mode::kFast) return Code::kPositive;

  const OrRefusal<bool> below = AsBoolean(host.Invoke(triple.less, x, zero));
  if (below.refused()) return below.refusal();
  if (below.value() && mode == Mode::kFast) return Code::kNegative;

  const OrRefusal<bool> at = AsBoolean(host.Invoke(triple.equal, x, zero));
  if (at.refused()) return at.refusal();

  const int is_above = static_cast<int>(above.value());
  const int is_below = static_cast<int>(below.value());
  const int true_count = is_above + is_below + static_cast<int>(at.value());
  if (true_count == 0) return AllFalse(host, x, triple.equal);
  if (true_count > 1) return Refusal{Reason::kContradiction};

  const auto code = static_cast<Code>(is_above - is_below);
  if (mode == Mode::kFast || compare == nullptr || !takes_numbers) return code;
  return ThreeWay(host, x, compare).Confirm(code);
}

}  // namespace

std::optional<Verdict> ByComparison(Host& host, Napi::Value x, Mode mode) {
  const OrRefusal<Triple> triple = FindTriple(host, x);
  if (triple.refused()) return triple.refusal();
  const Method compare = host.Find(x, Role::kCompare);
  if (compare.refused()) return compare.refusal();

  const bool has_triple = triple.value().equal != nullptr;
  const bool has_three_way = compare.value() != nullptr;
  if (!has_triple && !has_three_way) return std::nullopt;

  Decision decision;
  if (has_triple) decision = TripleCheck(host, x, triple.value(), compare.value(), mode);
  if (!decision && has_three_way) decision = ThreeWay(host, x, compare.value()).Decide();
  return decision.value_or(Refusal{Reason::kUndecided});
}

}  // namespace exact_sign

#include "analyzer/comparisons.h"

#include <array>
#include <limits>
#include <optional>
#include <span>

#include "analyzer/replies.h"

namespace exact_sign {
namespace {

using Limits = std::numeric_limits<double>;

// For a value beyond 1, and one within it. Many libraries throw on the later ones, or are slow.
constexpr std::array kBeyond = {1e9, Limits::max(), Limits::infinity()};
constexpr std::array kWithin = {-1.0, Limits::denorm_min()};

// For a class that answers 0 and throws on 1, as money may that has no currency for a bare number.
// One that takes 0 for null, by `if (!other)`, would answer NaN too.
template <typename Answer, typename AnswerTo>
bool TakesOnlyZero(const OrRefusal<Answer>& to_one, AnswerTo answer_to) {
  return to_one.RefusedFor(Reason::kThrew) &&
         answer_to(Limits::quiet_NaN()).RefusedFor(Reason::kThrew);
}

// A class that compares only with its own kind gives one fixed answer to every number, or to every
// number but 0, which it may take for null. So `code` stands only if two others get two answers.
// `claim` is the answer that 0 got.
template <typename Answer, typename AnswerTo>
Decision Confirm(Code code, Answer claim, AnswerTo answer_to) {
  const auto side = static_cast<double>(code);
  const OrRefusal<Answer> first = answer_to(side);
  if (first.IsFinalRefusal()) return first.refusal();
  for (const double bound : first.Is(claim) ? std::span<const double>(kBeyond) : kWithin) {
    const OrRefusal<Answer> answer = answer_to(side < 0 ? -bound : bound);
    if (answer.IsFinalRefusal()) return answer.refusal();
    if (first.refused() ? !answer.refused() : !answer.Is(first.value())) return code;
  }
  return TakesOnlyZero(first, answer_to) ? Decision(code) : std::nullopt;
}

// A zero stands if it is below some other number.
template <typename IsBelow>
Decision ConfirmZero(IsBelow is_below) {
  for (const double bound : {1.0, kBeyond[0], kBeyond[1], kBeyond[2]}) {
    const OrRefusal<bool> answer = is_below(bound);
    if (answer.Is(true) || TakesOnlyZero(answer, is_below)) return Code::kZero;
    if (answer.refused()) return answer.refusal();
  }
  return std::nullopt;
}

Decision AllFalse(Host& host, const Subject& x) {
  const OrRefusal<bool> equals_itself = AsBoolean(host.Ask(x, Role::kEqual, x.value));
  if (equals_itself.refused()) return equals_itself.refusal();
  return equals_itself.value() ? std::nullopt : Decision(Code::kNaN);
}

}  // namespace

Verdict Order(Host& host, const Subject& x, napi_value other) {
  const Reply reply = host.Ask(x, Role::kCompare, other);
  if (!reply.refused() && reply.value().IsNull()) return Code::kNaN;
  return AsCode(reply, Reason::kNotAnOrder);
}

// Each of the three questions gives true, false or an error. The first error ends the asking.
Decision TripleCheck(Host& host, const Subject& x) {
  bool takes_numbers = true;
  const auto ask = [&](Role role, double n) {
    napi_value number = Napi::Number::New(host.env(), n);
    return AsBoolean(host.Ask(x, role, takes_numbers ? number : host.ToNumeral(number)));
  };

  OrRefusal<bool> above = ask(Role::kGreater, 0);
  if (above.RefusedFor(Reason::kThrew)) {
    takes_numbers = false;  // Strict big.js takes none.
    const OrRefusal<bool> retried = ask(Role::kGreater, 0);
    if (!retried.RefusedFor(Reason::kThrew)) above = retried;
  }
  if (above.refused()) return above.refusal();
  const OrRefusal<bool> below = host.thorough() || !above.value() ? ask(Role::kLess, 0) : false;
  if (below.refused()) return below.refusal();
  const bool has_side = above.value() || below.value();
  const OrRefusal<bool> at = host.thorough() || !has_side ? ask(Role::kEqual, 0) : false;
  if (at.refused()) return at.refusal();
  if (!has_side && !at.value()) return AllFalse(host, x);

  const Code side = above.value() ? Code::kPositive : Code::kNegative;
  const Role role = above.value() ? Role::kGreater : Role::kLess;
  const auto answer_to = [&](double n) { return ask(role, n); };
  if (!has_side) return x.IsBelieved() ? Decision(Code::kZero) : ConfirmZero(answer_to);
  const Decision found = x.IsBelieved() ? Decision(side) : Confirm(side, true, answer_to);
  const bool claims_two = at.value() || (above.value() && below.value());
  return found && found->Is(side) && claims_two ? Decision(Refusal{Reason::kContradiction}) : found;
}

Decision Unordered(Host& host, const Subject& x) {
  const Verdict with_itself = Order(host, x, x.value);
  if (with_itself.Is(Code::kZero)) return std::nullopt;
  return with_itself.refused() ? with_itself : Code::kNaN;
}

Decision CompareWithZero(Host& host, const Subject& x) {
  const auto answer_to = [&](double n) { return Order(host, x, Napi::Number::New(host.env(), n)); };
  const Verdict code = answer_to(0);
  if (code.refused()) return code;
  if (code.Is(Code::kNaN)) return Unordered(host, x);

  if (!code.Is(Code::kZero)) return Confirm(code.value(), code.value(), answer_to);
  const Verdict with_one = answer_to(1);
  if (TakesOnlyZero(with_one, answer_to)) return Code::kZero;
  if (with_one.refused()) return with_one;
  return with_one.Is(Code::kNegative) ? Decision(Code::kZero) : std::nullopt;
}

bool IsDecisive(const Verdict& verdict) {
  return !verdict.refused() || verdict.IsFinalRefusal() ||
         verdict.RefusedFor(Reason::kContradiction);
}

Verdict FirstDecisive(Host& host, const Subject& x, const Decision& checked, ThreeWay three_way) {
  if (checked && IsDecisive(*checked)) return *checked;
  const Decision compared = x.Has(Role::kCompare) ? three_way(host, x) : std::nullopt;
  if (compared && IsDecisive(*compared)) return *compared;
  return checked.value_or(compared.value_or(Refusal{Reason::kUndecided}));
}

bool ComparesWithItself(Host& host, const Subject& x) {
  if (x.Has(Role::kGreater)) return AsBoolean(host.Ask(x, Role::kGreater, x.value)).Is(false);
  return !Order(host, x, x.value).refused();
}

}  // namespace exact_sign

#include "analyzer/comparisons.h"

#include <array>
#include <limits>
#include <optional>
#include <span>

#include "analyzer/replies.h"
#include "arguments.h"

namespace exact_sign {
namespace {

using Limits = std::numeric_limits<double>;

// Further numbers to compare with: BEYOND for a value that is farther from 0 than 1, and WITHIN for
// any other. The later ones are tried last, as many libraries throw on them or are slow.
constexpr std::array kBeyond = {1e9, Limits::max(), Limits::infinity()};
constexpr std::array kWithin = {-1.0, Limits::denorm_min()};

constexpr Roles kGreater = RolesOf(Role::kGreater);
constexpr Roles kLess = RolesOf(Role::kLess);
constexpr Roles kEqual = RolesOf(Role::kEqual);
constexpr Roles kAllThree = kGreater | kLess | kEqual;

// Whether a class compares with 0 but throws on 1 and NaN, as money with a currency may. One that
// mistakes 0 for null, by `if (!other)`, would not throw on NaN.
template <typename Answer, typename AnswerTo>
bool TakesOnlyZero(const OrRefusal<Answer>& to_one, AnswerTo answer_to) {
  return to_one.RefusedFor(Reason::kThrew) &&
         answer_to(Limits::quiet_NaN()).RefusedFor(Reason::kThrew);
}

// Checks that a class really compares with numbers. One that takes only its own kind gives the same
// answer to each, so `code` stands only if two other numbers get different answers. `claim` is the
// answer that 0 got.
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

// A zero is believed if the value also says that it is below some positive number.
template <typename IsBelow>
Decision ConfirmZero(IsBelow is_below) {
  for (const double bound : {1.0, kBeyond[0], kBeyond[1], kBeyond[2]}) {
    const OrRefusal<bool> answer = is_below(bound);
    if (answer.Is(true) || TakesOnlyZero(answer, is_below)) return Code::kZero;
    if (answer.refused()) return answer.refusal();
  }
  return std::nullopt;
}

Decision AllFalse(Subject& x) {
  const OrRefusal<bool> equals_itself = x.AskUntilYes(kEqual, x.value()).answer;
  if (equals_itself.refused()) return equals_itself.refusal();
  return equals_itself.value() ? std::nullopt : Decision(Code::kNaN);
}

}  // namespace

Verdict Order(Subject& x, napi_value other) {
  const Verdict code = AsCode(x.Ask(Role::kCompare, other), Reason::kNotAnOrder);
  const bool gave_null =
      code.RefusedFor(Reason::kNotAnOrder) && Napi::Value(x.env(), code.refusal().detail).IsNull();
  return gave_null ? Code::kNaN : code;
}

// Each of the three questions gives true, false or an error. The first error ends the asking.
Decision TripleCheck(Subject& x) {
  bool takes_numbers = true;
  const auto ask = [&](Roles roles, double n) {
    napi_value number = NewNumber(x.env(), n);
    return x.AskUntilYes(roles, takes_numbers ? number : x.ToNumeral(number));
  };
  const auto first_threw = [](const Ending& ending) {
    return ending.role == kGreater && ending.answer.RefusedFor(Reason::kThrew);
  };

  Ending ending = ask(kAllThree, 0);
  if (first_threw(ending)) {
    takes_numbers = false;  // Strict big.js takes none.
    const Ending retried = ask(kAllThree, 0);
    if (!first_threw(retried)) ending = retried;
  }
  // `fastsign` stops at the first yes, and `sign` goes on with the methods after it.
  Roles claims = 0;
  while (ending.answer.Is(true)) {
    claims |= ending.role;
    const Roles later = kAllThree & ~((2 * ending.role) - 1);
    ending = x.thorough() && later != 0 ? ask(later, 0) : Ending{};
  }
  if (ending.answer.refused()) return ending.answer.refusal();
  if (claims == 0) return AllFalse(x);

  const bool is_believed = x.Has(PlanTrait::kIsBelieved);
  const bool is_above = (claims & kGreater) != 0;
  const auto answer_to = [&](double n) { return ask(is_above ? kGreater : kLess, n).answer; };
  if (claims == kEqual) return is_believed ? Decision(Code::kZero) : ConfirmZero(answer_to);
  const Code side = is_above ? Code::kPositive : Code::kNegative;
  const Decision found = is_believed ? Decision(side) : Confirm(side, true, answer_to);
  const bool claims_two = claims != kGreater && claims != kLess;
  return found && found->Is(side) && claims_two ? Decision(Refusal{Reason::kContradiction}) : found;
}

Decision Unordered(Subject& x) {
  const Verdict with_itself = Order(x, x.value());
  if (with_itself.Is(Code::kZero)) return std::nullopt;
  return with_itself.refused() ? with_itself : Code::kNaN;
}

Decision CompareWithZero(Subject& x) {
  const auto answer_to = [&](double n) { return Order(x, NewNumber(x.env(), n)); };
  const Verdict code = answer_to(0);
  if (code.refused()) return code;
  if (code.Is(Code::kNaN)) return Unordered(x);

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

Verdict FirstDecisive(Subject& x, const Decision& checked, ThreeWay three_way) {
  if (checked && IsDecisive(*checked)) return *checked;
  const Decision compared = x.Has(Role::kCompare) ? three_way(x) : std::nullopt;
  if (compared && IsDecisive(*compared)) return *compared;
  return checked.value_or(compared.value_or(Refusal{Reason::kUndecided}));
}

bool ComparesWithItself(Subject& x) {
  if (x.Has(Role::kGreater)) return x.AskUntilYes(kGreater, x.value()).answer.Is(false);
  return !Order(x, x.value()).refused();
}

}  // namespace exact_sign

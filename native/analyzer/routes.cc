#include "analyzer/routes.h"

#include <optional>

#include "analyzer/replies.h"

namespace exact_sign {
namespace {

// Bounds an amount inside an amount, which could be a cycle.
constexpr int kMaxNesting = 8;

// Nothing means that the value does not offer the route.
using Route = std::optional<Verdict>;

// Where a route ends when the method that it needs is missing or unreadable.
Route WithoutMethod(const Method& method) {
  return method.refused() ? Route(method.refusal()) : std::nullopt;
}

bool IsOffered(const Method& method) { return !method.refused() && method.value() != nullptr; }

Route ByOwnSign(Host& host, Napi::Value x) {
  const Method own_sign = host.Find(x, Role::kOwnSign);
  if (!IsOffered(own_sign)) return WithoutMethod(own_sign);
  return AsCode(host.Invoke(own_sign.value(), x), Reason::kOwnSignNotNumeric);
}

// Gives `code` if the predicate holds.
Route AskPredicate(Host& host, Napi::Value x, const Method& predicate, Code code) {
  if (!IsOffered(predicate)) return WithoutMethod(predicate);
  const OrRefusal<bool> holds = AsBoolean(host.Invoke(predicate.value(), x));
  if (holds.refused()) return holds.refusal();
  return holds.value() ? Route(code) : std::nullopt;
}

Route ByPredicates(Host& host, Napi::Value x) {
  const Method is_zero = host.Find(x, Role::kIsZero);
  if (!IsOffered(is_zero)) return WithoutMethod(is_zero);
  const Method is_negative = host.Find(x, Role::kIsNegative);
  if (!IsOffered(is_negative)) return WithoutMethod(is_negative);

  if (Route nan = AskPredicate(host, x, host.Find(x, Role::kIsNaN), Code::kNaN)) return nan;
  // Zero goes before negative, because decimal.js calls -0 negative.
  if (Route zero = AskPredicate(host, x, is_zero, Code::kZero)) return zero;
  return AskPredicate(host, x, is_negative, Code::kNegative).value_or(Code::kPositive);
}

Route ByShape(Host& host, Napi::Value x, Mode mode, int nesting) {
  const std::optional<Reply> stand_in = host.MatchShape(x);
  if (!stand_in) return std::nullopt;
  if (stand_in->refused()) return stand_in->refusal();
  if (nesting == kMaxNesting) return Refusal{Reason::kNestedTooDeep};
  return Analyze(host, stand_in->value(), false, mode, nesting + 1);
}

Verdict ByConversion(Host& host, Napi::Value x) {
  const Method is_zero = host.Find(x, Role::kIsZero);
  if (is_zero.refused()) return is_zero.refusal();
  if (IsOffered(is_zero)) return Refusal{Reason::kOnlyIsZero};

  const Method to_primitive = host.Find(x, Role::kToPrimitive);
  if (to_primitive.refused()) return to_primitive.refusal();
  if (IsOffered(to_primitive)) {
    const Napi::String hint = Napi::String::New(host.env(), "number");
    return AsCode(host.Invoke(to_primitive.value(), x, hint), Reason::kNoRoute);
  }
  const Method value_of = host.Find(x, Role::kValueOf);
  if (!IsOffered(value_of)) return WithoutMethod(value_of).value_or(Refusal{Reason::kNoRoute});
  return AsCode(host.Invoke(value_of.value(), x), Reason::kNoRoute);
}

bool IsSettled(const Verdict& verdict) { return !verdict.refused() || verdict.IsFinalRefusal(); }

Route ByEarlyRoutes(Host& host, Napi::Value x) {
  if (Route own_sign = ByOwnSign(host, x)) return own_sign;
  if (const std::optional<Refusal> refusal = host.Screen(x)) return *refusal;
  return ByPredicates(host, x);
}

}  // namespace

Verdict ByLaterRoutes(Host& host, Napi::Value x, Mode mode, int nesting) {
  const Route compared = ByComparison(host, x, mode);
  if (compared && (mode == Mode::kStrict || IsSettled(*compared))) return *compared;
  const Route shaped = ByShape(host, x, mode, nesting);
  const Verdict converted = shaped ? *shaped : ByConversion(host, x);
  return IsSettled(converted) ? converted : compared.value_or(converted);
}

Verdict Analyze(Host& host, Napi::Value x, bool strings, Mode mode, int nesting) {
  switch (x.Type()) {
    case napi_number:
      return CodeOfNumber(x.As<Napi::Number>().DoubleValue());
    case napi_bigint:
      return CodeOfBigInt(x);
    case napi_boolean:
      return x.As<Napi::Boolean>().Value() ? Code::kPositive : Code::kZero;
    case napi_string:
      return strings ? host.ReadNumeral(x) : Refusal{Reason::kStringsOff};
    case napi_object:
    case napi_external: {
      const Route early = ByEarlyRoutes(host, x);
      return early ? *early : ByLaterRoutes(host, x, mode, nesting);
    }
    default:
      return Refusal{Reason::kWrongType};
  }
}

}  // namespace exact_sign

// Generated from lib/core/protocol.ts, which explains the names, by scripts/protocol.ts.

#pragma once

#include <cstddef>
#include <cstdint>

#define EXACT_SIGN_INTERFACE_VERSION "8"

namespace exact_sign {

inline constexpr uint64_t kHashFactor = 11400714819323198485U;
inline constexpr size_t kLongestInlineView = 12;
inline constexpr size_t kLongestRow = 64;
inline constexpr size_t kMostDigits = 100;
inline constexpr size_t kProbes = 8;
inline constexpr size_t kSlotBits = 14;

enum class Code : int8_t {
  kNoSign = -2,
  kNegative = -1,
  kZero = 0,
  kPositive = 1,
  kNaN = 2,
};

enum class Reason : int8_t {
  kThrew,
  kGetterThrew,
  kStackOverflow,
  kByThrew,
  kPreprocessThrew,
  kWrongType,
  kStringsOff,
  kNotBoolean,
  kNotAnOrder,
  kContradiction,
  kUndecided,
  kNoRoute,
  kDescribed,
  kUnsure,
};
inline constexpr size_t kReasonCount = 14;

enum class Role : int8_t {
  kOwnSign,
  kIsNaN,
  kIsZero,
  kIsNegative,
  kIsPositive,
  kGreater,
  kLess,
  kEqual,
  kCompare,
  kNegate,
  kToPrimitive,
  kValueOf,
};
inline constexpr size_t kRoleCount = 12;

enum class PlanTrait : int8_t {
  kIsBelieved,
  kMayEliminate,
};
inline constexpr size_t kPlanTraitCount = 2;

enum class HostCall : int8_t {
  kByKnownType,
  kByInference,
  kByRoundedAmount,
  kCrossCheck,
  kSignOfReturned,
};
inline constexpr size_t kHostCallCount = 5;

enum class Element : int8_t {
  kInt8,
  kUint8,
  kInt16,
  kUint16,
  kInt32,
  kUint32,
  kInt64,
  kUint64,
  kFloat16,
  kFloat32,
  kFloat64,
  kDecimal128,
  kDecimal256,
  kCode,
};
inline constexpr size_t kElementCount = 14;

enum class Pending : int8_t {
  kUnread = 3,
  kBad = 4,
};

enum class TextLayout : int8_t {
  kOffsets32,
  kOffsets64,
  kViews,
};
inline constexpr size_t kTextLayoutCount = 3;

enum class ShapeLayout : uint8_t {
  kLow = 0,
  kSpan = 64,
  kCounts = 128,
  kLength = 192,
  kCodes = 193,
  kSize = 208,
};

}  // namespace exact_sign

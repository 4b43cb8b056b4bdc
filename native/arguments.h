// Reads the arguments of a call from JS, and makes its small results. Each reader gives nothing for
// a value of the wrong type, and none runs JS or raises an exception.

#pragma once

#include <napi.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>

namespace exact_sign {

// Missing arguments are undefined. Napi::CallbackInfo would fetch six of them, and allocate for
// more, which shows in a call this short.
template <size_t kCount>
std::array<napi_value, kCount> ReadArguments(napi_env env, napi_callback_info call) {
  std::array<napi_value, kCount> arguments{};
  size_t count = kCount;
  napi_get_cb_info(env, call, &count, arguments.data(), nullptr, nullptr);
  return arguments;
}

inline bool IsTrue(napi_env env, napi_value value) {
  bool flag = false;
  return napi_get_value_bool(env, value, &flag) == napi_ok && flag;
}

// Integers are read as doubles too, because Deno's integer readers accept any value.
inline std::optional<double> ReadDouble(napi_env env, napi_value value) {
  double number = 0;
  if (napi_get_value_double(env, value, &number) != napi_ok) return std::nullopt;
  return number;
}

inline std::optional<int32_t> ReadInt32(napi_env env, napi_value value) {
  const std::optional<double> number = ReadDouble(env, value);
  if (number && *number >= INT32_MIN && *number <= INT32_MAX) return static_cast<int32_t>(*number);
  return std::nullopt;
}

inline std::optional<size_t> ReadSize(napi_env env, napi_value value) {
  const std::optional<double> number = ReadDouble(env, value);
  if (number && *number >= 0 && *number < static_cast<double>(SIZE_MAX)) {
    return static_cast<size_t>(*number);
  }
  return std::nullopt;
}

// For an integer, or a member of an enum.
template <typename T>
napi_value NewInteger(napi_env env, T value) {
  napi_value number = nullptr;
  napi_create_int32(env, static_cast<int32_t>(value), &number);
  return number;
}

// Node-API makes an integer faster than it makes a double.
inline napi_value NewNumber(napi_env env, double value) {
  const bool is_integer =
      value >= INT32_MIN && value <= INT32_MAX && value == static_cast<int32_t>(value);
  return is_integer ? NewInteger(env, value) : Napi::Number::New(env, value);
}

}  // namespace exact_sign

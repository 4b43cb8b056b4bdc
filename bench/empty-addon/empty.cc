// Functions that do no work of their own, to measure what Node-API costs by itself.

#include <napi.h>

#include <array>
#include <cstdint>

namespace {

napi_value Plain(napi_env /*env*/, napi_callback_info /*call*/) { return nullptr; }

Napi::Value Wrapped(const Napi::CallbackInfo& info) { return info.Env().Undefined(); }

// floor(x, gt, lt, eq): the least that any analyzer in C++ must do to ask three methods.
napi_value Floor(napi_env env, napi_callback_info call) {
  std::array<napi_value, 4> arguments{};
  size_t count = arguments.size();
  napi_get_cb_info(env, call, &count, arguments.data(), nullptr, nullptr);
  napi_value zero = nullptr;
  napi_create_int32(env, 0, &zero);
  std::array<bool, 3> replies{};
  for (size_t i = 0; i < replies.size(); ++i) {
    napi_value reply = nullptr;
    napi_call_function(env, arguments[0], arguments[i + 1], 1, &zero, &reply);
    napi_get_value_bool(env, reply, &replies[i]);
  }
  napi_value sign = nullptr;
  napi_create_int32(env, static_cast<int32_t>(replies[0]) - static_cast<int32_t>(replies[1]),
                    &sign);
  return sign;
}

void Export(Napi::Object exports, const char* name, napi_callback callback) {
  napi_value function = nullptr;
  napi_create_function(exports.Env(), name, NAPI_AUTO_LENGTH, callback, nullptr, &function);
  exports.Set(name, function);
}

Napi::Object Init(Napi::Env env, Napi::Object exports) {
  Export(exports, "plain", Plain);
  Export(exports, "floor", Floor);
  exports.Set("wrapped", Napi::Function::New<Wrapped>(env));
  return exports;
}

}  // namespace

NODE_API_MODULE(empty, Init)

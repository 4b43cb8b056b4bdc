// Functions that do nothing, to measure what a call through Node-API costs by itself.

#include <napi.h>

namespace {

napi_value Plain(napi_env /*env*/, napi_callback_info /*call*/) { return nullptr; }

Napi::Value Wrapped(const Napi::CallbackInfo& info) { return info.Env().Undefined(); }

Napi::Object Init(Napi::Env env, Napi::Object exports) {
  napi_value plain = nullptr;
  napi_create_function(env, "plain", NAPI_AUTO_LENGTH, Plain, nullptr, &plain);
  exports.Set("plain", plain);
  exports.Set("wrapped", Napi::Function::New<Wrapped>(env));
  return exports;
}

}  // namespace

NODE_API_MODULE(empty, Init)

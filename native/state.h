// What one instance of the addon keeps. Each worker has its own, so nothing lives in a static.

#pragma once

#include <napi.h>

#include "kernels/parallel.h"

namespace exact_sign {

struct State {
  State(const Isa& isa, size_t max_threads) : kernels(isa, max_threads) {}

  ParallelKernels kernels;
};

// For a call that breaks the rules of lib/addon/binding.ts. The public functions never make one.
inline napi_value ThrowMisuse(napi_env env, const char* message) {
  napi_throw_type_error(env, "ERR_SIGN_USAGE", message);
  return nullptr;
}

// Null, with an exception pending, until `configure` has been called.
inline State* StateOf(Napi::Env env) {
  auto* state = env.GetInstanceData<State>();
  if (state == nullptr) ThrowMisuse(env, "The addon is not configured. Load it through exact-sign");
  return state;
}

}  // namespace exact_sign

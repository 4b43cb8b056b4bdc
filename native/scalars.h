// The JS-facing functions on single values. lib/addon/binding.ts has their signatures.

#pragma once

#include <napi.h>

namespace exact_sign::scalars {

napi_value Sign(napi_env env, napi_callback_info call);
napi_value FastSign(napi_env env, napi_callback_info call);
napi_value CodeOfPrimitive(napi_env env, napi_callback_info call);

}  // namespace exact_sign::scalars

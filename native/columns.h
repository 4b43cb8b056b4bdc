// The JS-facing functions on columns. lib/addon/binding.ts has their signatures.

#pragma once

#include <napi.h>

namespace exact_sign::columns {

napi_value Signs(napi_env env, napi_callback_info call);
napi_value Codes(napi_env env, napi_callback_info call);
napi_value Counts(napi_env env, napi_callback_info call);
napi_value TextCodes(napi_env env, napi_callback_info call);
napi_value DecimalCodes(napi_env env, napi_callback_info call);
napi_value NumberCodes(napi_env env, napi_callback_info call);
napi_value PickCodes(napi_env env, napi_callback_info call);
napi_value FindCode(napi_env env, napi_callback_info call);
napi_value HelpedPieces(napi_env env, napi_callback_info call);

}  // namespace exact_sign::columns

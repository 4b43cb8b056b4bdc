// Turns a verdict into a result or an error. The twin of lib/analyzer/sign.ts.

#pragma once

#include <napi.h>

#include <cstdint>
#include <optional>

#include "analyzer/host.h"

namespace exact_sign {

// The options of `sign`, which lib/api/options.ts has checked. A null pointer is an option not
// given.
struct Settings {
  std::optional<int32_t> codeshift;
  napi_value if_exc = nullptr;
  napi_value preprocess = nullptr;
  bool throw_on_nan = false;
  bool signed_zero = false;
  napi_value read_text = nullptr;
};

// Gives what to return to JS, which is null with an exception pending.
napi_value SignWith(Host& host, Napi::Value x, const Settings& settings);

}  // namespace exact_sign

// Follows the plan that TypeScript has made for a value. The twin of lib/analyzer/plan.ts.

#pragma once

#include <napi.h>

#include "analyzer/host.h"
#include "analyzer/verdict.h"

namespace exact_sign {

// `read_text` is null where strings are not read.
Verdict Analyze(Host& host, Napi::Value x, napi_value read_text);

}  // namespace exact_sign

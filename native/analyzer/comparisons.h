// Routes 3 and 4: the triple check and the three-way comparison.
// The twin of lib/analyzer/comparisons.ts.

#pragma once

#include <napi.h>

#include <cstdint>
#include <optional>

#include "analyzer/host.h"
#include "analyzer/verdict.h"

namespace exact_sign {

// `sign` is strict and `fastsign` is fast.
enum class Mode : uint8_t { kStrict, kFast };

// Nothing, if `x` offers neither route.
std::optional<Verdict> ByComparison(Host& host, Napi::Value x, Mode mode);

}  // namespace exact_sign

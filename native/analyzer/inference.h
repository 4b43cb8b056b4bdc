// The routes that guess. The twin of elimination.ts, value-of.ts and comparisons.ts in
// lib/analyzer/inference.

#pragma once

#include <napi.h>

#include "analyzer/host.h"
#include "analyzer/verdict.h"

namespace exact_sign {

Verdict ByElimination(Host& host, const Subject& x);

Verdict ByConversion(Host& host, const Subject& x);

Verdict ByComparisonsOrGuess(Host& host, const Subject& x);

}  // namespace exact_sign

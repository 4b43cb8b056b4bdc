// The routes that guess. The twin of index.ts, value-of.ts and comparisons.ts in
// lib/analyzer/inference.

#pragma once

#include <napi.h>

#include "analyzer/subject.h"
#include "analyzer/verdict.h"

namespace exact_sign {

Verdict ByElimination(Subject& x);

Verdict ByConversion(Subject& x);

Verdict ByComparisonsOrGuess(Subject& x);

}  // namespace exact_sign

// Routes 3 and 4: the triple check and the three-way comparison.
// The twin of lib/analyzer/comparisons.ts.

#pragma once

#include <napi.h>

#include "analyzer/subject.h"
#include "analyzer/verdict.h"

namespace exact_sign {

Verdict Order(Subject& x, napi_value other);

Decision TripleCheck(Subject& x);

// An unordered answer means NaN only for a value that is not equal to itself.
Decision Unordered(Subject& x);

Decision CompareWithZero(Subject& x);

// Whether no later route is tried.
bool IsDecisive(const Verdict& verdict);

using ThreeWay = Decision (*)(Subject& x);

// What the triple check has found, or else the three-way comparison.
Verdict FirstDecisive(Subject& x, const Decision& checked, ThreeWay three_way);

// Whether the value compares with itself. If not, its methods are broken, and `sign` refuses it.
bool ComparesWithItself(Subject& x);

}  // namespace exact_sign

// Routes 3 and 4: the triple check and the three-way comparison.
// The twin of lib/analyzer/comparisons.ts.

#pragma once

#include <napi.h>

#include "analyzer/host.h"
#include "analyzer/verdict.h"

namespace exact_sign {

Verdict Order(Host& host, const Subject& x, napi_value other);

Decision TripleCheck(Host& host, const Subject& x);

// An unordered answer means NaN only for a value that is not equal to itself.
Decision Unordered(Host& host, const Subject& x);

Decision CompareWithZero(Host& host, const Subject& x);

// Whether no later route is tried.
bool IsDecisive(const Verdict& verdict);

using ThreeWay = Decision (*)(Host& host, const Subject& x);

// What the triple check has found, or else the three-way comparison.
Verdict FirstDecisive(Host& host, const Subject& x, const Decision& checked, ThreeWay three_way);

// Methods that fail on the value's own kind too are broken, and `sign` does not look past that.
bool ComparesWithItself(Host& host, const Subject& x);

}  // namespace exact_sign

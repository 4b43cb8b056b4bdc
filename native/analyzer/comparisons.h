// Routes 3 and 4: the triple check and the three-way comparison.
// The twin of lib/analyzer/comparisons.ts.

#pragma once

#include <optional>

#include "analyzer/host.h"
#include "analyzer/verdict.h"

namespace exact_sign {

// Nothing, if `x` offers neither route.
std::optional<Verdict> ByComparison(Host& host, const Subject& x);

// Whether no later route is tried.
bool IsDecisive(const Verdict& verdict);

// Whether the comparisons work at least on the value's own kind.
bool ComparesWithItself(Host& host, const Subject& x);

}  // namespace exact_sign

// Route 2. The twin of lib/analyzer/predicates.ts.

#pragma once

#include <napi.h>

#include "analyzer/host.h"
#include "analyzer/verdict.h"

namespace exact_sign {

Decision AskIsNaN(Host& host, const Subject& x);

// Whatever is not NaN, zero or negative is given as positive.
Verdict AskPredicates(Host& host, const Subject& x);

// Undecided if all three have said no, as they do of NaN and of a zero that `=== 0` misses.
Verdict ConfirmSide(Host& host, const Subject& x, Code code);

Verdict ByPredicates(Host& host, const Subject& x);

}  // namespace exact_sign

// Route 2. The twin of lib/analyzer/predicates.ts.

#pragma once

#include <napi.h>

#include "analyzer/subject.h"
#include "analyzer/verdict.h"

namespace exact_sign {

Decision AskIsNaN(Subject& x);

// Whatever is not NaN, zero or negative is given as positive.
Verdict AskPredicates(Subject& x);

// Undecided if all three have said no, as they do of NaN and of a zero that `=== 0` misses.
Verdict ConfirmSide(Subject& x, Code code);

Verdict ByPredicates(Subject& x);

}  // namespace exact_sign

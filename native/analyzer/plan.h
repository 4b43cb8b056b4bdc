// Follows the plan that TypeScript has made for a value. The twin of each plan's `ask`.

#pragma once

#include <napi.h>

#include "analyzer/subject.h"
#include "analyzer/verdict.h"

namespace exact_sign {

// What the value's methods say.
Verdict Follow(Subject& x);

}  // namespace exact_sign

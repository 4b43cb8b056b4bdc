// Takes a value through the routes in order. The twin of lib/analyzer/routes.ts.

#pragma once

#include <napi.h>

#include "analyzer/comparisons.h"
#include "analyzer/host.h"
#include "analyzer/verdict.h"

namespace exact_sign {

Verdict Analyze(Host& host, Napi::Value x, bool strings, Mode mode, int nesting = 0);

// Routes 3 to 6, for an object that offers neither of the first two.
Verdict ByLaterRoutes(Host& host, Napi::Value x, Mode mode, int nesting = 0);

}  // namespace exact_sign

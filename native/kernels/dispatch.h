// Which kernels this CPU can run.

#pragma once

#include <string>
#include <string_view>

#include "kernels/kernels.h"

namespace exact_sign {

// Best first, with spaces between.
std::string SupportedIsaNames();

// Null unless the CPU supports it.
const Isa* FindIsa(std::string_view name);

}  // namespace exact_sign

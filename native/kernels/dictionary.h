// Gives each row the code that its index picks from a table.

#pragma once

#include <cstdint>
#include <span>

#include "kernels/kernels.h"

namespace exact_sign {

// `indices` holds integers. The last code of `table` is for an index that is out of range.
void PickCodes(const Column& indices, std::span<const uint8_t> table, uint8_t* out);

}  // namespace exact_sign

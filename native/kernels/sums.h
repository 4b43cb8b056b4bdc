// Totals by sign, added up in columns as on paper. No column carries into the next, so none can
// overflow in fewer than 2^32 rows. lib/addon/sums.ts makes a bigint of them.

#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "protocol.h"

namespace exact_sign {

struct Sums {
  // The least significant place is first. A place is a decimal digit of a text, or 32 bits of an
  // integer.
  using Places = std::array<uint64_t, kMostDigits>;

  Places negative{};
  Places positive{};
  // How many rows took the plain path. By this a test sees that the quick one has run.
  uint64_t plain_rows = 0;

  Places& Of(bool is_negative) { return is_negative ? negative : positive; }

  void Add(const Sums& other) {
    plain_rows += other.plain_rows;
    for (size_t i = 0; i < kMostDigits; ++i) {
      negative[i] += other.negative[i];
      positive[i] += other.positive[i];
    }
  }
};

}  // namespace exact_sign

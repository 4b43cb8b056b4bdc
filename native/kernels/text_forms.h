// The common forms of numerals and amounts, told from bit masks of a row's bytes. Any other row is
// left to lib/text, which has the whole grammar. What is settled here must agree with it.
//
// `Row` gives masks whose bit `i` stands for byte `i`: All(), Equal(c) and Between(low, high).

#pragma once

#include <cstdint>

#include "protocol.h"

namespace exact_sign::text {

using Mask = uint64_t;

inline constexpr int kUnread = static_cast<int>(Pending::kUnread);

constexpr bool AtMostOne(Mask mask) { return (mask & (mask - 1)) == 0; }
constexpr Mask Lowest(Mask mask) { return mask & (0 - mask); }

// Signs are too random for a branch, and so is the length of a number. So conditions are joined
// by arithmetic: each term is zero if all is well.
constexpr Mask Surplus(Mask mask) { return mask & (mask - 1); }

constexpr int CodeOf(Mask nonzero_digits, Mask negative_marks) {
  return static_cast<int>(nonzero_digits != 0) * (1 - (2 * static_cast<int>(negative_marks != 0)));
}

// Zero if `groups` cut the whole part of `number` into threes, and `point` is at most one after
// them.
constexpr Mask BadGrouping(Mask number, Mask groups, Mask point) {
  const Mask whole = number & (point - 1);
  const Mask every_fourth = 0x1111'1111'1111'1111 * Lowest(groups);
  const Mask after_whole = whole + Lowest(whole);
  const Mask expected = every_fourth & whole;
  const Mask starts_too_late = (Lowest(groups) >> 4) & number;
  const Mask ends_between = groups != 0 ? after_whole & ~every_fourth : 0;
  return (groups ^ expected) | starts_too_late | ends_between | Surplus(point);
}

struct Currencies {
  Mask first_bytes = 0;
  // With the no-break spaces that formatters put beside them.
  Mask all_bytes = 0;
};

template <typename Row>
[[gnu::always_inline]] inline Currencies WideCurrencies(const Row& row) {
  const Mask euro = row.Equal(0xe2) & (row.Equal(0x82) >> 1) & (row.Equal(0xac) >> 2);
  const Mask latin = row.Equal(0xc2);
  const Mask pound_or_yen = latin & (row.Between(0xa3, 0xa5) >> 1);
  const Mask space = latin & (row.Equal(0xa0) >> 1);
  return {euro | pound_or_yen, (euro * 0b111) | ((pound_or_yen | space) * 0b11)};
}

// Digits with groups, such as 1,234.5. For amounts also a currency, parentheses and a minus on
// either side.
template <bool kAmounts, typename Row>
[[gnu::always_inline]] inline int CodeOfFormatted(const Row& row) {
  const Mask digits = row.Between('0', '9');
  const Mask commas = row.Equal(',');
  const Mask dots = row.Equal('.');
  const Mask run = digits | commas | dots;
  const Mask first = Lowest(run);
  const Mask after = run + first;
  // One unbroken run, with a digit at each end.
  Mask faults = (after & run) | ((first | (after >> 1)) & ~digits) | static_cast<Mask>(run == 0);

  const Mask separators = commas | dots;
  const Mask like_first = (Lowest(separators) & commas) != 0 ? commas : dots;
  const Mask groups = AtMostOne(separators) ? 0 : like_first;
  faults |= BadGrouping(run, groups, separators ^ groups);

  Mask negative = row.Equal('-');
  Mask known = run | (negative & 1 & (first >> 1));
  if constexpr (kAmounts) {
    const Mask open = row.Equal('(') & (first - 1);
    const Mask close = row.Equal(')') & ~(first - 1);
    Mask labels = row.Between('$', '%');
    negative |= open;
    known = run | negative | close | labels | row.Equal(' ');
    if (known != row.All()) {
      const Currencies wide = WideCurrencies(row);
      labels |= wide.first_bytes;
      known |= wide.all_bytes;
    }
    faults |= Surplus(negative) | Surplus(labels) | Surplus(close);
    faults |= static_cast<Mask>((open == 0) != (close == 0));
  }
  faults |= known ^ row.All();
  return faults == 0 ? CodeOf(row.Between('1', '9'), negative) : kUnread;
}

// A row has at most 63 bytes, so that a mask has room for the place after it.
template <bool kAmounts, typename Row>
[[gnu::always_inline]] inline int CodeOfRow(const Row& row) {
  const Mask minus = row.Equal('-') & 1;
  const Mask digits = row.Between('0', '9');
  const Mask dots = row.Equal('.');
  const Mask faults =
      ((minus | digits | dots) ^ row.All()) | Surplus(dots) | static_cast<Mask>(digits == 0);
  if (faults == 0) return CodeOf(row.Between('1', '9'), minus);
  return CodeOfFormatted<kAmounts>(row);
}

}  // namespace exact_sign::text

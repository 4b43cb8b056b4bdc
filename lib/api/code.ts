/**
 * The code of each outcome, under its name in the result of `signCounts`. Compare with these by
 * `===`: the codes are not ordered like signs.
 */
export const Code = /* @__PURE__ */ Object.freeze({
  negative: -1,
  zero: 0,
  positive: 1,
  nan: 2,
  invalid: -2,
} as const);

/** One of the five codes. */
export type SignCode = (typeof Code)[keyof typeof Code];

// What an analysis ends in. native/analyzer/verdict.h has the same numbers.

export const enum Code {
  Invalid = -2,
  Negative = -1,
  Zero = 0,
  Positive = 1,
  NaN = 2,
}

/** Why a value has no sign. */
export const enum Reason {
  // The first four carry what user code threw.
  Threw,
  Unreadable,
  StackOverflow,
  PreprocessThrew,

  WrongType,
  StringsOff,
  OwnSignNotNumeric,
  NotBoolean,
  NotAnOrder,
  Contradiction,
  Undecided,
  NoRoute,
  OnlyIsZero,
  NestedTooDeep,

  // Only TypeScript gives the rest.
  PointInTime,
  MixedPeriod,
  Collection,
  Complex,
  UnitOffset,
  UnitWithoutValue,
  NumeralEndsEarly,
  NumeralCharacter,
}

/** An invalid outcome. Cheap to make: it is worded only if it ends in an error. */
export class Refusal {
  readonly #brand = true;

  /** `detail` is what user code threw or returned, or a position in a numeral. */
  constructor(
    readonly reason: Reason,
    readonly detail?: unknown,
  ) {}

  /** Unlike `instanceof`, this runs no proxy trap of the value. */
  static is(value: unknown): value is Refusal {
    return typeof value === 'object' && value !== null && #brand in value;
  }

  /** A final refusal ends the analysis: there is no retry and no fallback. */
  get isFinal(): boolean {
    return this.reason === Reason.Unreadable || this.reason === Reason.StackOverflow;
  }
}

export type Verdict = Code | Refusal;

// Signs in real data are too random for a branch to predict, so a number indexes a table.
const CODE_BY_ORDER = new Int8Array([Code.NaN, Code.Positive, Code.Negative, Code.Zero]);
const SIGN_BY_ORDER = new Float64Array([NaN, 1, -1, 0]);

export function codeOfNumber(x: number): Code {
  return CODE_BY_ORDER[+(x >= 0) | (+(x <= 0) << 1)];
}

export function signOfNumber(x: number): number {
  return SIGN_BY_ORDER[+(x >= 0) | (+(x <= 0) << 1)];
}

export function codeOfBigInt(x: bigint): Code {
  return +(x > 0n) - +(x < 0n);
}

// What an analysis ends in.

import { Code, Reason } from './protocol';

/** An invalid outcome. Cheap to make: it is worded only if it ends in an error. */
export class Refusal {
  readonly #brand = true;

  /** `detail` is what user code threw or returned, or the wording of a described reason. */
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
    return this.reason === Reason.GetterThrew || this.reason === Reason.StackOverflow;
  }
}

/** A value, or a function that makes it when it is needed. */
export type Lazy<T> = T | (() => T);

/**
 * The reason and the advice of a message. Advice that is right in only some cases begins with "If".
 * `inner` is an earlier refusal, whose cause the error passes on.
 */
export type Wording = readonly [
  why: Lazy<string>,
  advice?: Lazy<string | undefined>,
  inner?: Refusal,
];

export function refuse(...wording: Wording): Refusal {
  return new Refusal(Reason.Described, wording);
}

export function unsure(why: Lazy<string>): Refusal {
  return new Refusal(Reason.Unsure, [why]);
}

export const STRINGS_OFF = new Refusal(Reason.StringsOff);

/**
 * The code of a row that is null, or is listed in `missing`. A bad row is `Pending.Bad` until it has
 * been reported, and then gets the same number.
 */
export const MISSING = Code.NoSign;

export type Verdict = Code | Refusal;

/** Where the reason is not wanted, `otherwise` stands for any refusal. */
export function codeOr<Other extends number>(otherwise: Other, verdict: Verdict): Code | Other {
  return typeof verdict === 'number' ? verdict : otherwise;
}

/** Whether the verdict is a code or a final refusal, so that nothing more is tried. */
export function isSettled(verdict: Verdict): boolean {
  return typeof verdict === 'number' || verdict.isFinal;
}

export function isNonZero(verdict: Verdict | undefined): verdict is Code.Negative | Code.Positive {
  return verdict === Code.Negative || verdict === Code.Positive;
}

/** Multiplies by 1 or -1. Zero, NaN and a refusal stay as they are. */
export function times(verdict: Verdict, factor: number): Verdict {
  return isNonZero(verdict) ? verdict * factor : verdict;
}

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
  // V8 branches on a bigint's sign in any case.
  return x > 0n ? Code.Positive : x < 0n ? Code.Negative : Code.Zero;
}

/** The code of a little-endian integer held in `count` 32-bit words. */
export function codeOfWords(
  words: ArrayLike<number>,
  first: number,
  count: number,
  signed: boolean,
): Code {
  let anyBit = 0;
  for (let i = first; i < first + count; i++) anyBit |= words[i];
  return +(anyBit !== 0) | (signed ? words[first + count - 1] >> 31 : 0);
}

import { Code, Reason } from './protocol';
/** An invalid outcome. Cheap to make: it is worded only if it ends in an error. */
export declare class Refusal {
    #private;
    readonly reason: Reason;
    readonly detail?: unknown | undefined;
    /** `detail` is what user code threw or returned, or the wording of a described reason. */
    constructor(reason: Reason, detail?: unknown | undefined);
    /** Unlike `instanceof`, this runs no proxy trap of the value. */
    static is(value: unknown): value is Refusal;
    /** A final refusal ends the analysis: there is no retry and no fallback. */
    get isFinal(): boolean;
}
/** A function puts off the work until it is needed. */
export type Lazy<T> = T | (() => T);
/**
 * What follows "has no sign: " in a message. There is advice only where following it is right, so
 * one that holds for a part of the cases begins with its condition. `inner` has the cause.
 */
export type Wording = readonly [
    why: Lazy<string>,
    advice?: Lazy<string | undefined>,
    inner?: Refusal
];
export declare function refuse(...wording: Wording): Refusal;
export declare function unsure(why: Lazy<string>): Refusal;
export declare const STRINGS_OFF: Refusal;
export type Verdict = Code | Refusal;
/** Where the reason is not wanted, `otherwise` stands for any refusal. */
export declare function codeOr<Other extends number>(otherwise: Other, verdict: Verdict): Code | Other;
/** Whether there is nothing more to try. */
export declare function isSettled(verdict: Verdict): boolean;
export declare function isNonZero(verdict: Verdict | undefined): verdict is Code.Negative | Code.Positive;
/** Multiplies by 1 or -1. Zero, NaN and a refusal stay as they are. */
export declare function times(verdict: Verdict, factor: number): Verdict;
export declare function codeOfNumber(x: number): Code;
export declare function signOfNumber(x: number): number;
export declare function codeOfBigInt(x: bigint): Code;
/** The code of a little-endian integer held in `count` 32-bit words. */
export declare function codeOfWords(words: ArrayLike<number>, first: number, count: number, signed: boolean): Code;

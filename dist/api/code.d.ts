/**
 * The code of each outcome, under its name in the result of `signCounts`. Compare with these by
 * `===`: the codes are not ordered like signs.
 */
export declare const Code: Readonly<{
    readonly negative: -1;
    readonly zero: 0;
    readonly positive: 1;
    readonly nan: 2;
    readonly invalid: -2;
}>;
/** One of the five codes. */
export type SignCode = (typeof Code)[keyof typeof Code];

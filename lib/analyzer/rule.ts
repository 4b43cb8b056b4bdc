// What a file in this folder provides. Each recognises a kind of value by its members, so no library
// is imported and any copy or version of one works.

import type { Subject } from '../core/subject';
import { refuse, type Verdict } from '../core/verdict';
import type { Members } from './members';

/** The verdict on a value that lies inside another. */
export type SignOfPart = (amount: unknown) => Verdict;

/** Undefined passes the value on to the next kind. It may throw, but must not change the value. */
export interface Reader {
  (x: Subject, signOfPart: SignOfPart): Verdict | undefined;
  /** Set if the verdict is that of this one field, whenever it is a number, bigint or numeral. */
  readonly amountKey?: string | undefined;
}

/** Gives a reader if the value is of this kind. It is reused for values that look the same. */
export type Rule = (members: Members) => Reader | undefined;

export function refusing(why: string): Reader {
  const refusal = refuse(why);
  return () => refusal;
}

/** A reader that gives the first verdict of these. */
export function firstOf(readers: readonly (Reader | undefined)[]): Reader | undefined {
  return readers.reduceRight((rest, first) => {
    if (!first || !rest) return first ?? rest;
    const either: Reader = (x, signOfPart) => first(x, signOfPart) ?? rest(x, signOfPart);
    return Object.assign(either, { amountKey: first.amountKey });
  }, undefined);
}

export function readerOf(kinds: readonly Rule[], members: Members): Reader | undefined {
  return firstOf(kinds.map((kind) => kind(members)));
}

// What a file in known/ or inference/ provides. A rule recognises a value by its members, so no
// library is imported and any copy or version of one works.

import type { Subject } from '../core/subject';
import { refuse, type Verdict } from '../core/verdict';
import type { Members } from './members';
import { getterThrew } from './user-code';

/** The verdict on a value that lies inside another. */
export type SignOfPart = (amount: unknown) => Verdict;

/** Undefined passes the value on to the next rule. It may throw, but must not change the value. */
export type Reader = (x: Subject, signOfPart: SignOfPart) => Verdict | undefined;

/** Gives a reader if the rule applies. It is reused for any value whose members answer the same. */
export type Rule = (members: Members) => Reader | undefined;

export function refusing(why: string, advice?: string): Reader {
  const refusal = refuse(why, advice);
  return () => refusal;
}

/** A reader that gives the first verdict of these. */
export function firstOf(readers: readonly (Reader | undefined)[]): Reader | undefined {
  return readers.reduceRight((rest, first) => {
    if (!first || !rest) return first ?? rest;
    return (x, signOfPart) => first(x, signOfPart) ?? rest(x, signOfPart);
  }, undefined);
}

export function readerOf(rules: readonly Rule[], members: Members): Reader | undefined {
  return firstOf(rules.map((rule) => rule(members)));
}

export function runReader(read: Reader, x: Subject, signOfPart: SignOfPart): Verdict | undefined {
  try {
    return read(x, signOfPart);
  } catch (thrown) {
    return getterThrew(thrown);
  }
}

// Methods such as `toBigInt` and `toNumber`. One that gives a sign is believed. One that gives zero
// may have truncated, underflowed or wrapped, so it needs a second witness.

import { Code, Role } from '../../core/protocol';
import type { Method, Subject } from '../../core/subject';
import { Refusal, type Verdict } from '../../core/verdict';
import { readNumeral } from '../../text/numerals';
import type { Members } from '../members';
import { findMethod } from '../methods';
import { Meaning, meaningOf } from './class-names';
import { ask } from '../user-code';
import { claimsToBeNumeric } from './evidence';
import type { SignOfPart, Rule } from '../rule';
import { EXACT, TO_WHOLE, TO_FLOAT, OF_DURATION_ONLY, OF_DURATION, OF_WRAPPER } from './words';

export function hasNamedConversion(members: Members): boolean {
  return members.canAny(TO_FLOAT) || members.canAny(TO_WHOLE);
}

/** Whether it has digits in sight, and all of them are zero. */
function holdsOnlyZeros(x: Subject): boolean {
  const digits = Object.values(x).flatMap((field): unknown =>
    ArrayBuffer.isView(field) ? (field as Uint8Array).some(Boolean) : field,
  );
  return digits.length > 0 && !digits.some(Boolean);
}

function convert(method: Method, x: Subject, signOfPart: SignOfPart): Verdict {
  const reply = ask(method, x);
  if (Refusal.is(reply)) return reply;
  return typeof reply === 'string'
    ? readNumeral(reply)
    : signOfPart(reply === x ? undefined : reply);
}

export const namedConversion: Rule = (members) => {
  if (members.isPlain) return undefined;
  const meaning = meaningOf(members.name);
  const isNumeric = claimsToBeNumeric(members);
  const isDuration = meaning === Meaning.Duration || members.canAny(OF_DURATION_ONLY);
  const find = (names: string[], isExact: boolean): [Method, boolean][] =>
    names.flatMap((name): [Method, boolean][] => {
      const method = members.method(name);
      return method ? [[method, isExact]] : [];
    });
  const conversions = [
    ...find(isNumeric ? EXACT : [], true),
    // Addresses, hashes and keys have a toBigInt too.
    ...find(isNumeric || members.canAny(TO_FLOAT) ? TO_WHOLE : [], meaning === Meaning.Whole),
    ...find(TO_FLOAT, false),
    ...find(isDuration ? OF_DURATION : [], false),
    ...find(isNumeric ? OF_WRAPPER : [], true),
  ];
  if (conversions.length === 0) return undefined;
  const isZero = findMethod(members, Role.IsZero);
  const isUnsigned = /^_?u(int|long|\d)|unsigned/i.test(members.name);

  return (x, signOfPart) => {
    let gaveZero = false;
    for (const [method, isExact] of conversions) {
      const verdict = convert(method, x, signOfPart);
      if (typeof verdict === 'object') {
        if (verdict.isFinal) return verdict;
      } else if (verdict === Code.Zero && !isExact) {
        gaveZero = true;
      } else {
        return isUnsigned && verdict === Code.Negative ? Code.Positive : verdict;
      }
    }
    if (!gaveZero) return undefined;
    return (isZero ? ask(isZero, x) === true : holdsOnlyZeros(x)) ? Code.Zero : undefined;
  };
};

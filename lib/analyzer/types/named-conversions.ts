// Methods such as `toBigInt` and `toNumber`. One that gives a sign is believed. One that gives zero
// may have truncated, underflowed or wrapped, so it needs a second witness.

import { Code, Role } from '../../core/protocol';
import type { Method, Subject } from '../../core/subject';
import { Refusal, type Verdict } from '../../core/verdict';
import { readNumeral } from '../../text/numerals';
import type { Look } from '../look';
import { findMethod } from '../methods';
import { Meaning } from '../type-names';
import { ask } from '../user-code';
import { claimsToBeNumeric } from './evidence';
import type { Inner, Kind } from './kind';

const EXACT = ['signum', 'toBigNumber', 'toDecimal', 'toDec', 'decimalValue', 'toBig', 'toBN'];
const TO_WHOLE = ['toBigInt', 'toBigint', 'bigIntValue'];
const TO_FLOAT = ['toNumber', 'toDouble', 'toFloat', 'numberValue', 'asNumber'];
/** A point in time has no such method, whereas it may have `toMillis`. */
const OF_DURATION_ONLY = ['asMilliseconds', 'totalMilliseconds'];
const OF_DURATION = ['toNanos', 'toMillis', 'toMilliseconds', ...OF_DURATION_ONLY, 'toSeconds'];
const OF_WRAPPER = ['getValue', 'getAmount'];

export function hasNamedConversion(look: Look): boolean {
  return look.canAny(TO_FLOAT) || look.canAny(TO_WHOLE);
}

/** Whether it has digits in sight, and all of them are zero. */
function holdsOnlyZeros(x: Subject): boolean {
  const digits = Object.values(x).flatMap((field): unknown =>
    ArrayBuffer.isView(field) ? (field as Uint8Array).some(Boolean) : field,
  );
  return digits.length > 0 && !digits.some(Boolean);
}

function convert(method: Method, x: Subject, inner: Inner): Verdict {
  const reply = ask(method, x);
  if (Refusal.is(reply)) return reply;
  return typeof reply === 'string' ? readNumeral(reply) : inner(reply === x ? undefined : reply);
}

export const namedConversion: Kind = (look) => {
  if (look.isPlain) return undefined;
  const { meaning } = look;
  const isNumeric = claimsToBeNumeric(look);
  const isDuration = meaning === Meaning.Duration || look.canAny(OF_DURATION_ONLY);
  const find = (names: string[], isExact: boolean): [Method, boolean][] =>
    names.flatMap((name): [Method, boolean][] => {
      const method = look.method(name);
      return method ? [[method, isExact]] : [];
    });
  const conversions = [
    ...find(isNumeric ? EXACT : [], true),
    // Addresses, hashes and keys have a toBigInt too.
    ...find(isNumeric || look.canAny(TO_FLOAT) ? TO_WHOLE : [], meaning === Meaning.Whole),
    ...find(TO_FLOAT, false),
    ...find(isDuration ? OF_DURATION : [], false),
    ...find(isNumeric ? OF_WRAPPER : [], true),
  ];
  if (conversions.length === 0) return undefined;
  const isZero = findMethod(look, Role.IsZero);
  const isUnsigned = /^_?u(int|long|\d)|unsigned/i.test(look.name);

  return (x, inner) => {
    let gaveZero = false;
    for (const [method, isExact] of conversions) {
      const verdict = convert(method, x, inner);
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

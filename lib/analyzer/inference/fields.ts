// Sorts a value's own fields by what their names say, for the kinds that read fields.

import { Code } from '../../core/protocol';
import type { Subject } from '../../core/subject';
import { isNonZero, type Verdict } from '../../core/verdict';
import type { Members } from '../members';
import { Meaning, meaningOf } from './class-names';
import {
  SCALE,
  DESCRIPTION,
  DESCRIPTION_PART,
  NEGATIVE_FLAG,
  OTHER_FLAG,
  SPECIAL_FLAG,
} from './words';

/** A value with more is a record, and reading it would take long. */
const MAX_FIELDS = 64;

/** `_unscaled_value` and `unscaledValue` are one name. */
export function bareName(key: string): string {
  return key.slice(0, MAX_FIELDS).replace(/[_$]/g, '').toLowerCase();
}

export interface Fields {
  /** Those that the kind asked for. */
  readonly parts: readonly string[];
  readonly hasScale: boolean;
  /** Whether no field is left over that the kind knows nothing of. */
  readonly isExact: boolean;
  /** Whether no other field bears on the sign, so that `complete` changes nothing. */
  readonly isComplete: boolean;
  /** Takes the sign of the parts to that of the value. Undefined if other fields leave a doubt. */
  readonly complete: (x: Subject, verdict: Verdict) => Verdict | undefined;
}

function readSignFlag(key: string, flag: unknown): boolean | undefined {
  if (NEGATIVE_FLAG.test(bareName(key)) && typeof flag !== 'string') return Boolean(flag);
  if (flag === -1 || flag === -1n || flag === '-') return true;
  // `sign: true` and `sign: 1` are negative in some libraries and positive in others.
  return flag === '+' || flag === undefined || flag === null ? false : undefined;
}

function completion(
  flags: string[],
  mustBeClear: string[],
  isDuration: boolean,
): Fields['complete'] {
  if (flags.length + mustBeClear.length === 0) return (_x, verdict) => verdict;
  return (x, verdict) => {
    // Whether it is one more part of a duration or its total, a number of the same sign does no harm.
    const agrees = (other: unknown): boolean =>
      isDuration && typeof other === 'number' && Math.sign(other) === (verdict as number);
    if (mustBeClear.some((key) => x[key] && !agrees(x[key]))) return undefined;
    if (!isNonZero(verdict)) return verdict;
    const negatives = flags.map((key) => readSignFlag(key, x[key]));
    if (negatives.includes(undefined)) return undefined;
    if (!negatives.includes(true)) return verdict;
    // A flag beside a negative amount may repeat its sign, or reverse it.
    return verdict === Code.Positive ? Code.Negative : undefined;
  };
}

/**
 * `isPart` gets bare names. Bare data must have one of `telltales`, which spares every ordinary row
 * the listing of its keys.
 */
export function fieldsOf(
  members: Members,
  isPart: (name: string) => boolean,
  telltales: readonly string[],
): Fields | undefined {
  if (members.isPlain && !members.hasAny(telltales)) return undefined;
  const keys = members.keys();
  if (keys.length > MAX_FIELDS) return undefined;
  const parts: string[] = [];
  const flags: string[] = [];
  const mustBeClear: string[] = [];
  let hasScale = false;
  let isExact = true;
  for (const key of keys) {
    const name = bareName(key);
    const type = members.type(key);
    if (type === 'function') isExact = false;
    else if (isPart(name)) parts.push(key);
    else if (SCALE.test(name)) hasScale = true;
    else if (NEGATIVE_FLAG.test(name) || OTHER_FLAG.test(name)) flags.push(key);
    else if (SPECIAL_FLAG.test(name)) mustBeClear.push(key);
    else if (!DESCRIPTION.test(name) && !DESCRIPTION_PART.test(name)) {
      isExact = false;
      // Another number may be the rest of the amount.
      if (type === 'number' || type === 'bigint') mustBeClear.push(key);
    }
  }
  const isComplete = flags.length + mustBeClear.length === 0;
  return {
    parts,
    hasScale,
    isExact,
    isComplete,
    complete: completion(flags, mustBeClear, meaningOf(members.name) === Meaning.Duration),
  };
}

// Route 7: the general rules, for a value that has not stated its sign. Its fields and its other
// methods are both heard, and a field never overrules a method.

import { Code } from '../../core/protocol';
import { renderKey } from '../../core/render';
import { get, type Subject } from '../../core/subject';
import { isNonZero, refuse, type Refusal } from '../../core/verdict';
import type { Members } from '../members';
import { firstOf, readerOf, refusing, type Reader, type Rule } from '../rule';
import { ask } from '../user-code';
import { Doubt, NAME_THE_FIELD } from './accounting';
import { meaningOf } from './class-names';
import { conversionsOf, convert } from './conversions';
import { durationFields } from './durations';
import { extendedJson, protobufMoney, wordPair } from './encodings';
import { fraction } from './fractions';
import { readSource } from './sources';
import { amountInRecord, smallAmount, storedAmount } from './stored-amounts';
import { offsetUnit } from './units';
import { Meaning, METHODS_OF_OTHERS, RECORD_KEYS } from './words';

const COMPOSITES = [durationFields, wordPair, protobufMoney, extendedJson, fraction];

/** What each predicate must say of a value that is negative, zero or positive. */
const PREDICATES: Record<string, readonly (boolean | undefined)[]> = {
  isZero: [false, true, false],
  isNegative: [true, undefined, false],
  isPositive: [false, undefined, true],
};

const disagreement = (method: string): Refusal =>
  refuse(() => `its method ${renderKey(method)} disagrees with its fields. ${NAME_THE_FIELD}`);

function isSomethingElse(members: Members): boolean {
  if (members.has('__v_isRef') || members.canAny(METHODS_OF_OTHERS)) return true;
  const meaning = meaningOf(members.name);
  const isMoney = meaning === Meaning.Doubtful && members.has('amount') && members.has('currency');
  return meaning >= Meaning.Doubtful && !isMoney;
}

/** Whether it has digits in sight, and all of them are zero. */
function holdsOnlyZeros(x: Subject): boolean {
  const digits = Object.keys(x).flatMap((key): unknown => {
    const field = get(x, key);
    return ArrayBuffer.isView(field) ? (field as Uint8Array).some(Boolean) : field;
  });
  return digits.length > 0 && !digits.some(Boolean);
}

function checkedByPredicates(members: Members, read: Reader | undefined): Reader | undefined {
  if (!read) return undefined;
  const predicates = Object.entries(PREDICATES).flatMap(([name, expected]) => {
    const method = members.method(name);
    return method ? [{ name, method, expected }] : [];
  });
  if (predicates.length === 0) return read;
  return (x, signOfPart) => {
    const verdict = read(x, signOfPart);
    if (typeof verdict !== 'number') return verdict;
    const dissenter = predicates.find(({ method, expected }) => {
      const reply = expected[verdict - Code.Negative];
      return reply !== undefined && ask(method, x) === !reply;
    });
    return dissenter ? disagreement(dissenter.name) : verdict;
  };
}

/** The sign of the fields, if a conversion that gave zero has only rounded them. */
function roundedFields(members: Members): Reader | undefined {
  const read = readerOf([...COMPOSITES, smallAmount], members);
  if (!read) return undefined;
  return (x, signOfPart) => {
    const verdict = read(x, signOfPart);
    return isNonZero(verdict instanceof Doubt ? verdict.amount : verdict) ? verdict : undefined;
  };
}

function byFieldsAndMethods(members: Members): Reader | undefined {
  const byFields = checkedByPredicates(members, readerOf([...COMPOSITES, storedAmount], members));
  if (!byFields && members.isPlain) return undefined;
  const conversions = conversionsOf(members);
  if (conversions.length === 0) return byFields;
  const evidence = conversions.filter(({ isEvidence }) => isEvidence);
  const byRounded = roundedFields(members);
  const isZero = members.method('isZero');

  return (x, signOfPart) => {
    const stored = byFields?.(x, signOfPart);
    if (typeof stored === 'object' && !(stored instanceof Doubt)) return stored;
    const hasSign = typeof stored === 'number';
    const stated = convert(hasSign ? conversions : evidence, x, signOfPart);
    if (!stated || stated.verdict === stored) return stored;

    const { by, verdict } = stated;
    if (typeof verdict === 'object') return verdict;
    if (hasSign) {
      if (verdict === Code.Zero) {
        const hasTolerance = readSource(by.method).compares;
        return byRounded?.(x, signOfPart) ?? (hasTolerance ? verdict : disagreement(by.name));
      }
      return stored === Code.Zero && by.isEvidence ? verdict : disagreement(by.name);
    }
    if (verdict !== Code.Zero || by.isExact) return verdict;
    // The field in doubt is zero too, if it is what the method hands on.
    const [returned] = readSource(by.method).returns;
    if (stored?.amount === Code.Zero && stored.key === returned) return Code.Zero;
    return (isZero ? ask(isZero, x) === true : holdsOnlyZeros(x)) ? Code.Zero : stored;
  };
}

const mayInfer = (members: Members): boolean =>
  !isSomethingElse(members) && !members.hasAny(RECORD_KEYS);

export const inferred: Rule = (members) =>
  mayInfer(members) ? firstOf([offsetUnit(members), byFieldsAndMethods(members)]) : undefined;

/** For a value whose `valueOf` gave zero. Undefined means that the zero stands. */
export const roundedToZero: Rule = (members) =>
  mayInfer(members) ? roundedFields(members) : undefined;

/** Only words the refusal of a class from which nothing was inferred. */
export const record: Rule = (members) => {
  if (members.isPlain) return undefined;
  const id = RECORD_KEYS.find((key) => members.has(key));
  return id
    ? refusing(`its field '${id}' marks it as a record. ${NAME_THE_FIELD}`)
    : amountInRecord(members);
};

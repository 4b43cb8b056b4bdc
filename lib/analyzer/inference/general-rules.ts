// Route 7: the general rules, for a value that has not stated its sign. Both its fields and its
// other methods are read, and a field never overrules a method.

import { Code } from '../../core/protocol';
import { get, type Subject } from '../../core/subject';
import { isNonZero, unsure, type Refusal } from '../../core/verdict';
import { fallback } from '../cache';
import { ABSENT, isAbsent } from '../held-amounts';
import { declaresOffset, offsetRefusal } from '../known/quantities';
import type { Members } from '../members';
import { firstOf, readerOf, type Reader, type Rule } from '../rule';
import { ask } from '../user-code';
import { Doubt } from './accounting';
import { isBareData, meaningOf, typeNameOf } from './class-names';
import { durationFields, extendedJson, fraction, protobufMoney, wordPair } from './composites';
import { conversionsOf, firstStatement } from './conversions';
import { fieldsOf } from './fields';
import { amountInRecord, roundedAmount, storedAmount } from './stored-amounts';
import { Meaning, METHODS_OF_OTHERS, RECORD_KEYS, SCALE_WITH_OFFSET, UNIT_KEY } from './vocabulary';

const DEEPEST_UNIT = 3;
const MOST_MEMBERS = 16;

function hasOffset(unit: unknown, depth: number): boolean {
  if (typeof unit === 'string') return SCALE_WITH_OFFSET.test(unit);
  if (typeof unit !== 'object' || unit === null || depth === DEEPEST_UNIT) return false;
  const declared = declaresOffset(unit);
  if (declared !== undefined) return declared;
  const keys = Object.keys(unit).slice(0, MOST_MEMBERS);
  return keys.some((key) => hasOffset(get(unit as Subject, key), depth + 1));
}

/** Refuses a unit that is named as a scale such as Celsius, or that has an `offset`. */
const offsetUnit: Rule = (members) => {
  if (isBareData(members)) return undefined;
  const units = fieldsOf(members)?.filter(
    ({ name, form }) => UNIT_KEY.test(name) && (form === 'data' || form === 'getter'),
  );
  if (!units?.length) return undefined;
  return (x) => (units.some(({ read }) => hasOffset(read?.(x), 0)) ? offsetRefusal() : undefined);
};

const COMPOSITES = [durationFields, wordPair, protobufMoney, extendedJson, fraction];

const disagreement = (method: string): Refusal =>
  unsure(`its method '${method}' disagrees with its fields`);

function isSomethingElse(members: Members): boolean {
  if (members.has('__v_isRef') || members.canAny(METHODS_OF_OTHERS)) return true;
  const meaning = meaningOf(typeNameOf(members));
  const isMoney = meaning === Meaning.Doubtful && members.has('amount') && members.has('currency');
  return meaning >= Meaning.Doubtful && !isMoney;
}

/** Whether it has digits in sight, and all of them are zero. */
function holdsOnlyZeros(x: Subject): boolean {
  const digits = Object.keys(x).flatMap((key): unknown => {
    const field = get(x, key);
    return ArrayBuffer.isView(field) ? (field as Uint8Array).some(Boolean) : field;
  });
  return !digits.every(isAbsent) && !digits.some(Boolean);
}

/** The sign of the fields, if a conversion that gave zero has only rounded them. */
function roundedFields(members: Members): Reader | undefined {
  const read = readerOf([...COMPOSITES, roundedAmount], members);
  if (!read) return undefined;
  return (x, signOfPart) => {
    const verdict = read(x, signOfPart);
    return isNonZero(verdict instanceof Doubt ? verdict.amount : verdict) ? verdict : undefined;
  };
}

function byFieldsAndMethods(members: Members): Reader | undefined {
  const byFields = readerOf([...COMPOSITES, storedAmount], members);
  if (!byFields && isBareData(members)) return undefined;
  const conversions = conversionsOf(members);
  if (conversions.length === 0) return byFields;
  const evidence = conversions.filter(({ isEvidence }) => isEvidence);
  const byRounded = roundedFields(members);
  const isZero = members.method('isZero');

  return (x, signOfPart) => {
    const stored = byFields?.(x, signOfPart);
    if (typeof stored === 'object' && !(stored instanceof Doubt) && stored !== ABSENT)
      return stored;
    const hasSign = typeof stored === 'number';
    const stated = firstStatement(hasSign ? conversions : evidence, x, signOfPart);
    if (!stated || stated.verdict === stored) return stored;

    const { by, verdict } = stated;
    if (typeof verdict === 'object') return verdict;
    if (hasSign) {
      if (verdict === Code.Zero) return byRounded?.(x, signOfPart) ?? disagreement(by.name);
      return stored === Code.Zero && by.isEvidence ? verdict : disagreement(by.name);
    }
    if (verdict !== Code.Zero || (by.isExact && stored !== ABSENT)) return verdict;
    if (stored !== undefined && !(stored instanceof Doubt)) return stored;
    // With `toNumber() { return this.wei }`, the field in doubt is zero too.
    const [returned] = by.source.returns;
    if (stored?.amount === Code.Zero && stored.key === returned) return Code.Zero;
    return (isZero ? ask(isZero, x) === true : holdsOnlyZeros(x)) ? Code.Zero : stored;
  };
}

const mayInfer = (members: Members): boolean =>
  !isSomethingElse(members) && !members.hasAny(RECORD_KEYS);

export const inferred: Rule = (members) =>
  mayInfer(members) ? firstOf([offsetUnit(members), byFieldsAndMethods(members)]) : undefined;

/** For a value whose methods have not settled it. */
export const byInference = fallback(inferred);

/** For a value whose `valueOf` gave zero. Undefined means that the zero stands. */
export const byRoundedAmount = fallback((members) =>
  mayInfer(members) ? roundedFields(members) : undefined,
);

/** Only words the refusal of a class from which nothing was inferred. */
export const record: Rule = (members) => {
  if (isBareData(members)) return undefined;
  const id = RECORD_KEYS.find((key) => members.has(key));
  const conversion = conversionsOf(members).find(({ name }) => name !== 'compare')?.name;
  const why = id
    ? `its field '${id}' marks it as a record`
    : conversion &&
      `its method '${conversion}' does not settle it: it may round, or fail, or belong to what is no quantity`;
  return firstOf([id ? undefined : amountInRecord(members), why ? () => unsure(why) : undefined]);
};

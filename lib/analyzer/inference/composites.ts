// Values whose amount is spread over several fields: durations, fractions, and the numbers of JSON
// and protobuf.

import { isCalendarUnit, TIME_UNITS } from '../../core/duration';
import { silenced } from '../../core/promises';
import { Code } from '../../core/protocol';
import { get, type Method } from '../../core/subject';
import { codeOfBigInt, isNonZero, refuse, times } from '../../core/verdict';
import { bigIntOfWords, signOfAmount, signOfDuration } from '../held-amounts';
import type { Members } from '../members';
import type { Rule } from '../rule';
import { accountOf } from './accounting';
import { isBareData, meaningOf, typeNameOf } from './class-names';
import { fieldsOf } from './fields';
import { signOfAmounts } from './stored-amounts';
import {
  DENOMINATOR,
  KEYS_OF_BARE_DATA,
  Meaning,
  NUMBER_KEYS,
  NUMERATOR,
  UNIT_BY_NAME,
} from './vocabulary';

/** Google's own protobuf runtime has no fields. Its Timestamp has `toDate`, and is refused before. */
const protobufAccessors: Rule = (members) => {
  if (!members.can('getSeconds') || !members.can('getNanos')) return undefined;
  return (x, signOfPart) => {
    const { getSeconds, getNanos } = x as Record<string, Method>;
    const amounts = [silenced(getSeconds.call(x)), silenced(getNanos.call(x))];
    return signOfDuration([TIME_UNITS.seconds, TIME_UNITS.nanoseconds], amounts, signOfPart);
  };
};

/**
 * Field names alone mislead: `{ seconds, nanos }` may be a timestamp, `{ hours, minutes }` a time of
 * day, and `{ days }` a date. Several units with one of the calendar among them, or a flag
 * `negative`, can be nothing else.
 */
export const durationFields: Rule = (members) => {
  const isPart = (name: string): boolean => UNIT_BY_NAME.has(name);
  const account = accountOf(members, {
    isPart,
    keysOfBareData: KEYS_OF_BARE_DATA.duration,
    isDuration: true,
  });
  if (!account) return isBareData(members) ? undefined : protobufAccessors(members);
  const units = account.parts.flatMap(({ name }) => [UNIT_BY_NAME.get(name) ?? TIME_UNITS.days]);
  const isEvident =
    account.isBare &&
    ((units.length > 1 && units.some(isCalendarUnit)) || members.type('negative') === 'boolean');
  if (!isEvident && meaningOf(typeNameOf(members)) !== Meaning.Duration) return undefined;

  // Getters for hours and minutes alone may leave seconds unshown.
  const mayHideRest = account.parts.every(
    ({ source }, i) =>
      source?.readsOutside && (isCalendarUnit(units[i]) || units[i][1] > TIME_UNITS.seconds[1]),
  );

  return (x, signOfPart) => {
    const verdict = signOfDuration(units, account.amountsOf(x), signOfPart);
    if (verdict === Code.Zero && mayHideRest) return undefined;
    return verdict === undefined ? undefined : account.complete(x, verdict, signOfPart);
  };
};

const isTerm = (name: string): boolean => NUMERATOR.test(name) || DENOMINATOR.test(name);

export const fraction: Rule = (members) => {
  const account = accountOf(members, {
    isPart: isTerm,
    keysOfBareData: KEYS_OF_BARE_DATA.fraction,
  });
  const top = account?.parts.find(({ name }) => NUMERATOR.test(name));
  const bottom = account?.parts.find(({ name }) => DENOMINATOR.test(name));
  if (!account || !top || !bottom || (isBareData(members) && !account.isBare)) return undefined;
  return (x, signOfPart) => {
    const numerator = signOfAmount(top.read?.(x), signOfPart);
    const denominator = signOfAmount(bottom.read?.(x), signOfPart);
    if (typeof numerator !== 'number') return numerator;
    if (typeof denominator !== 'number') return denominator;
    if (isNonZero(denominator))
      return account.complete(x, times(numerator, denominator), signOfPart);
    if (denominator === Code.NaN || !isNonZero(numerator)) return Code.NaN;
    return refuse('its denominator is zero');
  };
};

/** Comparing by cross-multiplication takes 1/-2 for positive. */
export const negativeDenominator: Rule = (members) => {
  const read = members.has('denominator') && !isBareData(members) ? fraction(members) : undefined;
  if (!read) return undefined;
  return (x, signOfPart) =>
    signOfPart(get(x, 'denominator')) === Code.Negative ? read(x, signOfPart) : undefined;
};

const countFields = (members: Members): number | undefined =>
  fieldsOf(members)?.filter(({ isDerived }) => !isDerived).length;

export const extendedJson: Rule = (members) => {
  const key = NUMBER_KEYS.find((name) => members.type(name) === 'string');
  if (!key || countFields(members) !== 1) return undefined;
  return (x, signOfPart) => signOfAmount(get(x, key), signOfPart);
};

/** A Long that has been through JSON. Without `unsigned`, it could be a range of prices. */
export const wordPair: Rule = (members) => {
  if (members.type('unsigned') !== 'boolean' || countFields(members) !== 3) return undefined;
  return (x) => {
    const value = bigIntOfWords(x);
    return value === undefined ? undefined : codeOfBigInt(value);
  };
};

const MONEY_PARTS = ['units', 'nanos'];

/** google.type.Money, whose parts may not differ in sign. Its JSON leaves out one that is zero. */
export const protobufMoney: Rule = (members) => {
  const isMoney = members.hasAny(MONEY_PARTS) && members.hasAny(['currencyCode', 'currency_code']);
  const isPart = (name: string): boolean => MONEY_PARTS.includes(name);
  const account = isMoney && accountOf(members, { isPart, keysOfBareData: MONEY_PARTS });
  if (!account) return undefined;
  return (x, signOfPart) => {
    const verdict = signOfAmounts(account.amountsOf(x), signOfPart);
    return verdict === undefined ? undefined : account.complete(x, verdict, signOfPart);
  };
};

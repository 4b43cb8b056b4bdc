// Numbers as JSON and protobuf spell them out in fields.

import { get } from '../../core/subject';
import { codeOfBigInt } from '../../core/verdict';
import { bigIntOfWords, signOfAmount } from '../amounts';
import type { Members } from '../members';
import type { Rule } from '../rule';
import { accountOf } from './accounting';
import { signOfAmounts } from './amounts';
import { fieldsOf } from './fields';
import { NUMBER_KEYS } from './words';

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

// A number, bigint or numeral in a wrapper class, and an integer with a scale.

import { Code } from '../../core/protocol';
import { unsure, type Verdict } from '../../core/verdict';
import { renderKey } from '../../errors/render';
import { ABSENT, isAbsent, signOfAmount } from '../held-amounts';
import type { Members } from '../members';
import type { Reader, Rule, SignOfPart } from '../rule';
import { accountOf, type Account } from './accounting';
import { isBareData, meaningOf, typeNameOf } from './class-names';
import { functionAt } from './definitions';
import { claimsToBeNumeric, isQuantity } from './evidence';
import { readSource } from './sources';
import {
  ALL_TO_FLOAT,
  AMOUNT,
  AMOUNT_OF_A_QUANTITY,
  DIGITS,
  KEYS_OF_BARE_DATA,
  Meaning,
  NUMERAL,
} from './vocabulary';

/** Several fields are copies or pieces of one amount. One may be rounded to zero, but no more. */
export function signOfAmounts(
  amounts: readonly unknown[],
  signOfPart: SignOfPart,
): Verdict | undefined {
  let found: Code | undefined;
  for (const amount of amounts) {
    if (isAbsent(amount)) continue;
    const verdict = signOfAmount(amount, signOfPart);
    if (typeof verdict !== 'number') return verdict;
    if (found && verdict && found !== verdict) return undefined;
    if (found === undefined || found === Code.Zero) found = verdict;
  }
  return found;
}

const isAmount = (name: string): boolean => AMOUNT.test(name) || DIGITS.test(name);

function findAmount(members: Members): Account | undefined {
  const find = (isPart: (name: string) => boolean): Account | undefined =>
    accountOf(members, { isPart, keysOfBareData: KEYS_OF_BARE_DATA.amount });
  // Beside an amount, a quantity is a factor of it.
  const found =
    find((name) => name !== 'quantity' && (isAmount(name) || AMOUNT_OF_A_QUANTITY.test(name))) ??
    find((name) => name === 'quantity');
  if (found) return found;
  const meaning = meaningOf(typeNameOf(members));
  const isNamedNumber = meaning === Meaning.Number || meaning === Meaning.Whole;
  return isNamedNumber ? find((name) => NUMERAL.test(name)) : undefined;
}

/** Whether the fields alone show an amount, as they must where no class name or method does. */
function speaksForItself(members: Members, { parts, hasScale, isBare }: Account): boolean {
  if (!isBare || parts.length !== 1) return false;
  const [{ key, name }] = parts;
  if (name === 'quantity') return !isBareData(members) && members.has('unit');
  if (hasScale && (members.type(key) === 'bigint' || DIGITS.test(name))) return true;
  if (isBareData(members) || !isAmount(name)) return false;
  return hasScale || members.hasAny(['currency', 'unit']);
}

function isTheValue(members: Members, account: Account): boolean {
  if (isQuantity(members) || speaksForItself(members, account)) return true;
  const isNamedAmount = account.parts.every(({ name }) => isAmount(name) || NUMERAL.test(name));
  return isNamedAmount && claimsToBeNumeric(members);
}

/** The amount of a value that is nothing but that amount. */
function findOwnAmount(members: Members): Account | undefined {
  const account = findAmount(members);
  return account && isTheValue(members, account) ? account : undefined;
}

type AmountTest = (amount: unknown, i: number) => boolean;

/** Whether rounding could take it to zero: it is small, or may be counted in small units. */
function roundingTest({ parts, hasScale }: Account): AmountTest {
  const isScaled = parts.map(({ name }) => hasScale || name === 'cents' || DIGITS.test(name));
  return (amount, i) => {
    const isPrimitive = typeof amount === 'number' || typeof amount === 'string';
    return !isPrimitive || isScaled[i] || !(Math.abs(Number(amount)) >= 1);
  };
}

/** In `{ value: 0, decimal: 18 }` the zero is no rounded copy, so either could be the amount. */
function areRivals(amounts: unknown[], mayRound: AmountTest, signOfPart: SignOfPart): boolean {
  const isZero = (amount: unknown): boolean => signOfAmount(amount, signOfPart) === Code.Zero;
  const zero = amounts.find(isZero);
  const isRival = (amount: unknown, i: number): boolean =>
    !isAbsent(amount) && !isZero(amount) && (typeof zero === 'bigint' || !mayRound(amount, i));
  return zero !== undefined && amounts.some(isRival);
}

/** With `onlyRounded`, it reads only an amount that rounding could take to zero. */
function readerOfAmount(account: Account, onlyRounded = false): Reader {
  const { amountsOf, complete } = account;
  const mayRound = roundingTest(account);
  return (x, signOfPart) => {
    const amounts = amountsOf(x);
    if (amounts.length > 1 && areRivals(amounts, mayRound, signOfPart)) return undefined;
    const verdict = signOfAmounts(onlyRounded ? amounts.filter(mayRound) : amounts, signOfPart);
    if (verdict !== undefined) return complete(x, verdict, signOfPart);
    return amounts.every(isAbsent) ? ABSENT : undefined;
  };
}

export const storedAmount: Rule = (members) => {
  const account = findOwnAmount(members);
  return account && readerOfAmount(account);
};

/**
 * Reads an amount that a conversion may have rounded to zero: a small one, or any if the conversion
 * reads nothing else. In `expired ? 0 : amount` the zero is no rounding.
 */
export const roundedAmount: Rule = (members) => {
  const account = findOwnAmount(members);
  if (!account) return undefined;
  const { parts } = account;
  const isPart = (read: string): boolean =>
    parts.some(({ key, source }) => key === read || source?.shows === read);
  const goesByAmount = ALL_TO_FLOAT.some((key) => {
    const code = functionAt(members, key);
    const reads = code ? readSource(code).reads : [];
    return reads.length > 0 && reads.every(isPart);
  });
  return readerOfAmount(account, !goesByAmount);
};

/** Refuses a class that holds an amount, and shows no sign of being one. */
export const amountInRecord: Rule = (members) => {
  const account = findAmount(members);
  if (!account || isTheValue(members, account)) return undefined;
  const key = renderKey(account.parts[0].key);
  const refusal = unsure(`it may be a record, and its field ${key} only one fact of it`);
  const read = readerOfAmount(account);
  return (x, signOfPart) => {
    const verdict = read(x, signOfPart);
    return typeof verdict === 'number' ? refusal : verdict;
  };
};

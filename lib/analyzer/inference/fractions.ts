// A numerator over a denominator.

import { Code } from '../../core/protocol';
import { get } from '../../core/subject';
import { isNonZero, refuse, times } from '../../core/verdict';
import { signOfAmount } from '../amounts';
import type { Rule } from '../rule';
import { accountOf } from './accounting';
import { isBareData } from './class-names';
import { DENOMINATOR, KEYS_OF_BARE_DATA, NUMERATOR } from './words';

const isPart = (name: string): boolean => NUMERATOR.test(name) || DENOMINATOR.test(name);

export const fraction: Rule = (members) => {
  const account = accountOf(members, { isPart, keysOfBareData: KEYS_OF_BARE_DATA.fraction });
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

// A numerator over a denominator.

import { Code } from '../../core/protocol';
import { isNonZero, refuse, times } from '../../core/verdict';
import { fieldsOf, bareName } from './fields';
import type { Rule } from '../rule';
import { readAmount } from '../amounts';
import { NUMERATOR, DENOMINATOR } from './words';

const isPart = (name: string): boolean => NUMERATOR.test(name) || DENOMINATOR.test(name);

export const fraction: Rule = (members) => {
  const fields = fieldsOf(members, isPart, ['denominator', 'denom', 'den']);
  const top = fields?.parts.find((key) => NUMERATOR.test(bareName(key)));
  const bottom = fields?.parts.find((key) => DENOMINATOR.test(bareName(key)));
  if (!fields || !top || !bottom || (members.isPlain && !fields.isExact)) return undefined;
  return (x, signOfPart) => {
    const numerator = readAmount(x[top], signOfPart);
    const denominator = readAmount(x[bottom], signOfPart);
    if (typeof numerator !== 'number') return numerator;
    if (typeof denominator !== 'number') return denominator;
    if (isNonZero(denominator)) return fields.complete(x, times(numerator, denominator));
    if (denominator === Code.NaN || !isNonZero(numerator)) return Code.NaN;
    return refuse('its denominator is zero. Check for that before dividing');
  };
};

/** Comparing by cross-multiplication takes 1/-2 for positive. */
export const negativeDenominator: Rule = (members) => {
  const read = members.has('denominator') && !members.isPlain ? fraction(members) : undefined;
  if (!read) return undefined;
  return (x, signOfPart) =>
    signOfPart(x.denominator) === Code.Negative ? read(x, signOfPart) : undefined;
};

// A numerator over a denominator.

import { Code } from '../../core/protocol';
import { isNonZero, refuse, times } from '../../core/verdict';
import { fieldsOf, bareName } from './fields';
import type { Kind } from './kind';
import { readAmount } from './stored-amounts';

const NUMERATOR = /^(numerator|numer|num)$/;
const DENOMINATOR = /^(denominator|denom|den)$/;

const isPart = (name: string): boolean => NUMERATOR.test(name) || DENOMINATOR.test(name);

export const fraction: Kind = (look) => {
  const fields = fieldsOf(look, isPart, ['denominator', 'denom', 'den']);
  const top = fields?.parts.find((key) => NUMERATOR.test(bareName(key)));
  const bottom = fields?.parts.find((key) => DENOMINATOR.test(bareName(key)));
  if (!fields || !top || !bottom || (look.isPlain && !fields.isExact)) return undefined;
  return (x, inner) => {
    const numerator = readAmount(x[top], inner);
    const denominator = readAmount(x[bottom], inner);
    if (typeof numerator !== 'number') return numerator;
    if (typeof denominator !== 'number') return denominator;
    if (isNonZero(denominator)) return fields.complete(x, times(numerator, denominator));
    if (denominator === Code.NaN || !isNonZero(numerator)) return Code.NaN;
    return refuse('its denominator is zero. Check for that before dividing');
  };
};

/** Comparing by cross-multiplication takes 1/-2 for positive. */
export const negativeDenominator: Kind = (look) => {
  const read = look.has('denominator') && !look.isPlain ? fraction(look) : undefined;
  if (!read) return undefined;
  return (x, inner) => (inner(x.denominator) === Code.Negative ? read(x, inner) : undefined);
};

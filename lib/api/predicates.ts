// `isNegative`, `isZero`, `isPositive`, `isNonNegative` and `isNonPositive`.

import { outOfLine } from '../core/calls';
import type { Analyzer } from '../core/engine';
import { Code } from '../core/protocol';
import type { Subject } from '../core/subject';
import type { Verdict } from '../core/verdict';
import { invalidError, nanError } from '../errors';
import type { SignPredicate } from '../types/values';
import { checkThrows, isFromStream, readOptions, refuseNaN, wrongArgumentCount } from './options';
import type { Defaults } from './options';
import { checkScale, TEXT_OPTIONS } from './scale-options';
import { checkStrings } from './text-options';

export type Predicates = Readonly<
  Record<`is${'' | 'Non'}${'Negative' | 'Positive'}` | 'isZero', SignPredicate>
>;

const OPTIONS = [...TEXT_OPTIONS, 'invalid', 'nan'];

function pickPredicateOptions(options: Subject): Subject {
  const { strings, labels, scale, precision, decimalMark, currency, invalid, nan } = options;
  return { strings, labels, scale, precision, decimalMark, currency, invalid, nan };
}

/** A callback gets an index after the value. */
const isNoOption = (second: unknown): boolean => second === undefined || typeof second === 'number';

export function createPredicates({ verdict }: Analyzer, defaults: Defaults): Predicates {
  const { throwsOnInvalid, throwsOnNaN } = defaults;

  function codeWith(
    x: unknown,
    found: Verdict,
    refusesInvalid = throwsOnInvalid,
    refusesNaN = throwsOnNaN,
    isScaled = false,
  ): Code {
    if (found === Code.NaN && refusesNaN) throw nanError(x);
    if (typeof found === 'number') return found;
    if (refusesInvalid) throw invalidError(x, found, { isScaled });
    return Code.NoSign;
  }

  const codeOf = outOfLine((count: number, x: unknown, second: unknown): Code => {
    if (count > 0 && (isNoOption(second) || isFromStream(second)))
      return codeWith(x, verdict(x, undefined));
    if (count !== 2) throw wrongArgumentCount('a value, and options or an index', count);
    const given = readOptions(second, OPTIONS, pickPredicateOptions);
    const textMode = checkStrings(given.strings, given.labels);
    const scaleRule = checkScale(given);
    const refusesInvalid = checkThrows('invalid', 'code', given.invalid);
    const refusesNaN = checkThrows('nan', 'propagate', given.nan);
    return codeWith(
      x,
      scaleRule?.read(x) ?? verdict(x, textMode),
      refusesInvalid,
      refusesNaN,
      !!scaleRule,
    );
  });

  const checked = throwsOnNaN ? refuseNaN : (x: number) => x;

  // Each is written out, so that V8 can inline its one comparison into the caller.
  return {
    isNegative(x: unknown, second?: unknown): boolean {
      if (typeof x === 'number' && isNoOption(second)) return checked(x) < 0;
      return codeOf(arguments.length, x, second) === Code.Negative;
    },
    isZero(x: unknown, second?: unknown): boolean {
      if (typeof x === 'number' && isNoOption(second)) return checked(x) === 0;
      return codeOf(arguments.length, x, second) === Code.Zero;
    },
    isPositive(x: unknown, second?: unknown): boolean {
      if (typeof x === 'number' && isNoOption(second)) return checked(x) > 0;
      return codeOf(arguments.length, x, second) === Code.Positive;
    },
    isNonNegative(x: unknown, second?: unknown): boolean {
      if (typeof x === 'number' && isNoOption(second)) return checked(x) >= 0;
      const found = codeOf(arguments.length, x, second);
      return found === Code.Zero || found === Code.Positive;
    },
    isNonPositive(x: unknown, second?: unknown): boolean {
      if (typeof x === 'number' && isNoOption(second)) return checked(x) <= 0;
      const found = codeOf(arguments.length, x, second);
      return found === Code.Zero || found === Code.Negative;
    },
  };
}

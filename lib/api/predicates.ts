// `isNegative`, `isZero`, `isPositive`, `isNonNegative` and `isNonPositive`.

import { outOfLine } from '../core/calls';
import type { Analyzer } from '../core/engine';
import { invalidError } from '../core/errors';
import { Code } from '../core/protocol';
import type { Subject } from '../core/subject';
import type { SignPredicate } from '../core/types';
import { readOptions } from './objects';
import { checkThrows, isFromStream, wrongArgumentCount } from './options';
import { checkStrings } from './text-options';

export type Predicates = Readonly<
  Record<`is${'' | 'Non'}${'Negative' | 'Positive'}` | 'isZero', SignPredicate>
>;

const OPTIONS = ['strings', 'labels', 'invalid'];

const pickOptions = ({ strings, labels, invalid }: Subject): Subject => ({
  strings,
  labels,
  invalid,
});

/** A callback gets an index after the value. */
const isNoOption = (second: unknown): boolean => second === undefined || typeof second === 'number';

export function createPredicates({ code, verdict }: Analyzer): Predicates {
  const codeOf = outOfLine((count: number, x: unknown, second: unknown): Code => {
    if (count > 0 && (isNoOption(second) || isFromStream(second))) return code(x, undefined);
    if (count !== 2) throw wrongArgumentCount('a value, and options or an index', count);
    const { strings, labels, invalid } = readOptions(second, OPTIONS, pickOptions);
    const readText = checkStrings(strings, labels);
    if (!checkThrows('invalid', 'code', invalid)) return code(x, readText);
    const found = verdict(x, readText);
    if (typeof found !== 'number') throw invalidError(x, found);
    return found;
  });

  // Each is written out, so that the engine can inline its one comparison into the caller.
  return {
    isNegative(x: unknown, second?: unknown): boolean {
      if (typeof x === 'number' && isNoOption(second)) return x < 0;
      return codeOf(arguments.length, x, second) === Code.Negative;
    },
    isZero(x: unknown, second?: unknown): boolean {
      if (typeof x === 'number' && isNoOption(second)) return x === 0;
      return codeOf(arguments.length, x, second) === Code.Zero;
    },
    isPositive(x: unknown, second?: unknown): boolean {
      if (typeof x === 'number' && isNoOption(second)) return x > 0;
      return codeOf(arguments.length, x, second) === Code.Positive;
    },
    isNonNegative(x: unknown, second?: unknown): boolean {
      if (typeof x === 'number' && isNoOption(second)) return x >= 0;
      const found = codeOf(arguments.length, x, second);
      return found === Code.Zero || found === Code.Positive;
    },
    isNonPositive(x: unknown, second?: unknown): boolean {
      if (typeof x === 'number' && isNoOption(second)) return x <= 0;
      const found = codeOf(arguments.length, x, second);
      return found === Code.Zero || found === Code.Negative;
    },
  };
}

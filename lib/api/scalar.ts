// The calling conventions of `sign`, `fastsign` and `createSign`. The functions count their
// `arguments`, which tells `sign()` from `sign(undefined)` and allocates nothing.

import { outOfLine } from '../core/calls';
import type { Analyzer } from '../core/engine';
import { nanError, readArgument, usageError } from '../core/errors';
import { isTypedArray } from '../core/typed-arrays';
import type { CreateSignFunction, SignFunction } from '../core/types';
import { signOfNumber } from '../core/verdict';
import { refuseNaN, type Defaults } from './defaults';
import { checkSettings, isFromStream, wrongArgumentCount } from './options';

const SIGN_USAGE = 'sign(x), sign(x, codeshift), sign(x, options) or sign(x, codeshift, options)';

interface ScalarApi {
  readonly sign: SignFunction;
  readonly fastsign: (x: unknown) => number;
  readonly createSign: CreateSignFunction;
}

function isMappedArray(value: unknown): boolean {
  return isTypedArray(value) || readArgument('options', Array.isArray, value);
}

function unlessNaN(signOf: Analyzer['sign']): Analyzer['sign'] {
  return (x) => {
    if (typeof x === 'number') return signOfNumber(refuseNaN(x));
    const result = signOf(x);
    if (Number.isNaN(result)) throw nanError(x);
    return result;
  };
}

export function createScalarApi(analyzer: Analyzer, defaults: Defaults): ScalarApi {
  const { signWith, fastsign: plainFastsign, code } = analyzer;
  const { throwsOnNaN, refusalOfShift } = defaults;
  const takesShiftByPosition = refusalOfShift === undefined;
  const plainSign = throwsOnNaN ? unlessNaN(analyzer.sign) : analyzer.sign;
  const usage = takesShiftByPosition ? SIGN_USAGE : 'sign(x) or sign(x, options)';

  const signByCallForm = outOfLine((count: number, x: unknown, second: unknown, third: unknown) => {
    if (count === 0 || count > 3) throw wrongArgumentCount(usage, count);
    if (third !== undefined && isMappedArray(third)) return plainSign(x);
    if (typeof second === 'object' && third === undefined) {
      return isFromStream(second)
        ? plainSign(x)
        : signWith(x, checkSettings(undefined, second, defaults));
    }
    if (second !== undefined && !takesShiftByPosition) throw usageError(refusalOfShift);
    return signWith(x, checkSettings(second, third, defaults));
  });

  function sign(x: unknown, second?: unknown, third?: unknown): unknown {
    const count = arguments.length;
    if (count === 1) return plainSign(x);
    const isShift = count === 2 && typeof second === 'number' && (second | 0) === second;
    if (isShift && takesShiftByPosition) return code(x, undefined) + second;
    return signByCallForm(count, x, second, third);
  }

  function fastsign(x: unknown): number {
    // Testing `x` first makes a call on a number a fifth faster.
    if (x === undefined && arguments.length === 0) throw wrongArgumentCount('fastsign(x)', 0);
    return plainFastsign(x);
  }

  function createSign(options?: unknown): (x: unknown) => unknown {
    if (arguments.length > 1) throw wrongArgumentCount('createSign(options)', arguments.length);
    const settings = checkSettings(undefined, options, defaults);
    const { codeshift, ifExc, preprocess, readText, fixed } = settings;
    const onlyShifts = codeshift !== undefined && !ifExc && !preprocess && !fixed;
    return function configuredSign(x: unknown): unknown {
      if (arguments.length === 0) throw wrongArgumentCount('a value', 0);
      return onlyShifts ? code(x, readText) + codeshift : signWith(x, settings);
    };
  }

  return { sign: sign as SignFunction, fastsign, createSign: createSign as CreateSignFunction };
}

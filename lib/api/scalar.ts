// The calling conventions of `sign`, `fastsign` and `createSign`. The functions count their
// `arguments`, which tells `sign()` from `sign(undefined)` and allocates nothing.

import { isTypedArray } from '../columns/typed/arrays';
import { outOfLine } from '../core/calls';
import type { Analyzer } from '../core/engine';
import { readArgument } from '../core/errors';
import type { CreateSignFunction, SignFunction } from '../core/types';
import { checkSettings, isFromStream, wrongArgumentCount } from './options';

const SIGN_USAGE = 'sign(x), sign(x, codeshift), sign(x, options) or sign(x, codeshift, options)';

export interface ScalarApi {
  readonly sign: SignFunction;
  readonly fastsign: (x: unknown) => number;
  readonly createSign: CreateSignFunction;
}

function isMappedArray(value: unknown): boolean {
  return isTypedArray(value) || readArgument('options', Array.isArray, value);
}

export function createScalarApi(analyzer: Analyzer): ScalarApi {
  const { sign: plainSign, signWith, fastsign: plainFastsign, code } = analyzer;

  const signByCallForm = outOfLine((count: number, x: unknown, second: unknown, third: unknown) => {
    if (count === 0 || count > 3) throw wrongArgumentCount(SIGN_USAGE, count);
    if (third !== undefined && isMappedArray(third)) return plainSign(x);
    const secondIsOptions = typeof second === 'object' && third === undefined;
    if (secondIsOptions && isFromStream(second)) {
      return plainSign(x);
    }
    const settings = secondIsOptions
      ? checkSettings(undefined, second)
      : checkSettings(second, third);
    return signWith(x, settings);
  });

  function sign(x: unknown, second?: unknown, third?: unknown): unknown {
    const count = arguments.length;
    if (count === 1) return plainSign(x);
    if (count === 2 && typeof second === 'number' && (second | 0) === second) {
      return code(x, undefined) + second;
    }
    return signByCallForm(count, x, second, third);
  }

  function fastsign(x: unknown): number {
    if (arguments.length === 0) throw wrongArgumentCount('fastsign(x)', 0);
    return plainFastsign(x);
  }

  function createSign(options?: unknown): (x: unknown) => unknown {
    if (arguments.length > 1) throw wrongArgumentCount('createSign(options)', arguments.length);
    const settings = checkSettings(undefined, options);
    const { codeshift, ifExc, preprocess, readText } = settings;
    const onlyShifts = codeshift !== undefined && !ifExc && !preprocess;
    return function configuredSign(x: unknown): unknown {
      if (arguments.length === 0) throw wrongArgumentCount('a value', 0);
      return onlyShifts ? code(x, readText) + codeshift : signWith(x, settings);
    };
  }

  return { sign: sign as SignFunction, fastsign, createSign: createSign as CreateSignFunction };
}

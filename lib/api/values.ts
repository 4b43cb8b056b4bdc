// The options and call forms of `sign`, `fastsign` and `createSign`. The functions count their
// `arguments`, which tells `sign()` from `sign(undefined)` and allocates nothing.

import { outOfLine } from '../core/calls';
import type { Analyzer, Settings } from '../core/engine';
import { isTypedArray, type Method } from '../core/subject';
import { signOfNumber } from '../core/verdict';
import { badArgument, nanError, readArgument, unreadableArgument, usageError } from '../errors';
import type { CreateSignFunction, SignFunction } from '../types/values';
import {
  checkFlag,
  checkOptionNames,
  checkShift,
  checkThrows,
  isFromStream,
  refuseNaN,
  wrongArgumentCount,
} from './options';
import type { Defaults } from './options';
import { createPredicates, type Predicates } from './predicates';
import { checkScale, TEXT_OPTIONS } from './scale-options';
import { checkStrings } from './text-options';

const SIGN_OPTIONS = ['codeshift', 'ifExc', 'preprocess', 'nan', 'signedZero', ...TEXT_OPTIONS];

function copyFallback(ifExc: unknown): [unknown] | undefined {
  return Array.isArray(ifExc) && ifExc.length === 1 ? [ifExc[0]] : undefined;
}

function checkIfExc(value: unknown): [unknown] {
  const copy = readArgument('ifExc', copyFallback, value);
  if (!copy) throw badArgument('ifExc', 'an array of one element, [fallback]', value);
  return copy;
}

function checkPreprocess(value: unknown): Method {
  if (typeof value === 'function') return value as Method;
  throw badArgument('preprocess', 'a function', value);
}

function checkSettings(positionalShift: unknown, options: unknown, defaults: Defaults): Settings {
  const given = checkOptionNames(options, SIGN_OPTIONS);
  let codeshift, ifExc, preprocess, nan, signedZero, strings, labels;
  let scale, precision, decimalMark, currency;
  // This runs for each value. With `readOptions`, a call would take half as long again.
  try {
    ({ codeshift, ifExc, preprocess, nan, signedZero, strings, labels } = given);
    ({ scale, precision, decimalMark, currency } = given);
  } catch (cause) {
    throw unreadableArgument('options', cause);
  }
  if (positionalShift !== undefined && codeshift !== undefined) {
    throw usageError('codeshift was given both by position and by name');
  }
  const shift = positionalShift === undefined ? codeshift : positionalShift;
  // Most options are absent, so those cost no call.
  const settings = {
    codeshift: shift === undefined ? shift : checkShift(shift, -(2 ** 31), 2 ** 31 - 1),
    ifExc: ifExc === undefined ? ifExc : checkIfExc(ifExc),
    preprocess: preprocess === undefined ? preprocess : checkPreprocess(preprocess),
    throwOnNaN:
      nan === undefined
        ? defaults.throwsOnNaN && shift === undefined
        : !!checkThrows('nan', 'propagate', nan),
    signedZero: signedZero !== undefined && checkFlag('signedZero', signedZero),
    textMode: checkStrings(strings, labels),
    scaleRule: checkScale({ strings, labels, scale, precision, decimalMark, currency }),
  };
  if (settings.throwOnNaN && settings.codeshift !== undefined) {
    throw usageError("nan: 'throw' cannot be combined with codeshift, which gives NaN a code");
  }
  return settings;
}

const SIGN_USAGE = 'sign(x), sign(x, codeshift), sign(x, options) or sign(x, codeshift, options)';

interface ValueApi extends Predicates {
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

export function createValueApi(analyzer: Analyzer, defaults: Defaults): ValueApi {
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
    const { codeshift, ifExc, preprocess, textMode, scaleRule } = settings;
    const onlyShifts = codeshift !== undefined && !ifExc && !preprocess && !scaleRule;
    return function configuredSign(x: unknown): unknown {
      if (arguments.length === 0) throw wrongArgumentCount('a value', 0);
      return onlyShifts ? code(x, textMode) + codeshift : signWith(x, settings);
    };
  }

  const predicates = createPredicates(analyzer, defaults);
  return {
    sign: sign as SignFunction,
    fastsign,
    createSign: createSign as CreateSignFunction,
    ...predicates,
  };
}

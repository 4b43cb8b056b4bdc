// The calling conventions of the column functions.

import { codesOf, countsOf, countsOfStream, groupsOf, signsOf } from '../columns';
import { reporting, throwing, type OnBadRow, type Waiting } from '../columns/bad-rows';
import type { ColumnOptions } from '../columns/options';
import { PICK_A_FIELD, PICK_DEEPER } from '../columns/rows/advice';
import { badSource } from '../columns/source';
import { abandon } from '../columns/streams/run';
import { arrayKindOf, checkOutKind } from '../columns/typed-arrays';
import type { Analyzer, Kernels } from '../core/engine';
import { Code } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import type { Verdict } from '../core/verdict';
import { badArgument, readArgument, usageError } from '../errors';
import { render } from '../errors/render';
import { RunningTotals } from '../totals/running-totals';
import type { ColumnFunction, SumFunction } from '../types/column-calls';
import type { SignArrayFunction, SignCounts, SignGroups, SignSums } from '../types/columns';
import type { AbortSignalLike, TypedArray } from '../types/common';
import {
  checkFlag,
  checkShift,
  checkThrows,
  isAbortSignal,
  readOptions,
  wrongArgumentCount,
} from './options';
import type { Defaults } from './options';
import { checkScale, TEXT_OPTIONS } from './scale-options';
import { checkStrings } from './text-options';

interface ColumnApi {
  readonly signArray: SignArrayFunction;
  readonly signCodes: ColumnFunction<'codes'>;
  readonly signCounts: ColumnFunction<'counts'>;
  readonly signCountsAsync: ColumnFunction<'async'>;
  readonly groupBySign: ColumnFunction<'groups'>;
  readonly sumBySign: SumFunction<'sums'>;
  readonly sumBySignAsync: SumFunction<'asyncSums'>;
}

const ARRAY_OPTIONS = ['out', 'signedZero'];
const COUNTS_OPTIONS = [...TEXT_OPTIONS, 'by', 'invalid', 'nan', 'missing', 'batches'];
const CODES_OPTIONS = ['out', 'codeshift', ...COUNTS_OPTIONS];
const ASYNC_OPTIONS = [...COUNTS_OPTIONS, 'signal'];

const pickArrayOptions = ({ out, signedZero }: Subject): Subject => ({ out, signedZero });

/** Reads each option of a column function once. Unknown names have been refused by then. */
function pickOptions(options: Subject): Subject {
  const { strings, labels, scale, precision, decimalMark, currency } = options;
  const { by, invalid, nan, missing, batches, out, codeshift, signal } = options;
  // prettier-ignore
  return {
    strings, labels, scale, precision, decimalMark, currency,
    by, invalid, nan, missing, batches, out, codeshift, signal,
  };
}

const MIN_SHIFT = -128 - Code.NoSign;
const MAX_SHIFT = 127 - Code.NaN;

function checkArgumentCount(name: string, count: number): void {
  if (count === 0 || count > 2) throw wrongArgumentCount(`${name}(values, options?)`, count);
}

function checkBy(by: unknown): ColumnOptions['by'] {
  const isPlace = Number.isSafeInteger(by) && (by as number) >= 0;
  if (by === undefined || typeof by === 'string' || typeof by === 'function' || isPlace) {
    return by as ColumnOptions['by'];
  }
  const type = typeof by === 'number' ? RangeError : undefined;
  throw badArgument('by', 'the name of a field, its index, or a function of the row', by, type);
}

function checkInvalid(
  { invalid, by, scale }: Subject,
  { throwsOnInvalid }: Defaults,
  waiting: Waiting | undefined,
): OnBadRow | undefined {
  if (typeof invalid === 'function') return reporting(invalid as Method, waiting);
  if (!(checkThrows('invalid', 'code', invalid, ', or a function') ?? throwsOnInvalid))
    return undefined;
  return throwing(by === undefined ? PICK_A_FIELD : PICK_DEEPER, scale !== undefined);
}

const copyArray = (value: unknown): unknown[] | undefined =>
  Array.isArray(value) ? Array.from(value) : undefined;

function checkMissing(
  missing: unknown,
  read: (value: unknown) => Verdict,
): ColumnOptions['missing'] {
  if (missing === undefined) return undefined;
  const values = readArgument('missing', copyArray, missing);
  if (!values) throw badArgument('missing', "an array, such as ['', undefined]", missing);
  for (const value of values) {
    if (typeof read(value) !== 'number') continue;
    const why =
      'can be read, so it would never count as missing. Turn it into null with a function in by';
    throw usageError(`In missing, ${render(value)} ${why}`, RangeError);
  }
  return new Set(values);
}

function checkSignal(signal: unknown): AbortSignalLike | undefined {
  if (signal === undefined || readArgument('signal', isAbortSignal, signal)) {
    return signal as AbortSignalLike | undefined;
  }
  throw badArgument('signal', 'an AbortSignal', signal);
}

const sumsOf = (options: ColumnOptions, counts: SignCounts): SignSums =>
  (options as { totals: RunningTotals }).totals.finish(counts);

export function createColumnApi(
  analyzer: Analyzer,
  kernels: Kernels,
  defaults: Defaults,
): ColumnApi {
  function checkColumnOptions(name: string, given: Subject, waiting?: Waiting): ColumnOptions {
    const textMode = checkStrings(given.strings, given.labels);
    const scaleRule = checkScale(given);
    const checked = {
      analyzer,
      kernels,
      textMode,
      scaleRule,
      by: checkBy(given.by),
      onBadRow: checkInvalid(given, defaults, waiting),
      throwsOnNaN: checkThrows('nan', 'propagate', given.nan) ?? false,
      missing: checkMissing(
        given.missing,
        (x) => scaleRule?.read(x) ?? analyzer.verdict(x, textMode),
      ),
      batches: checkFlag('batches', given.batches),
      totals: name.startsWith('sumBySign') ? new RunningTotals(scaleRule?.scale ?? 0) : undefined,
    };
    if (!checked.totals || scaleRule) return checked;
    throw usageError(
      `${name} needs the option scale, which is the most digits after the point, such as 2`,
    );
  }

  function signArray(values: TypedArray, options?: unknown): TypedArray {
    checkArgumentCount('signArray', arguments.length);
    const kind = arrayKindOf(values);
    if (!kind) throw badSource('values', 'a typed array (signCodes takes anything else)', values);
    const given = readOptions(options, ARRAY_OPTIONS, pickArrayOptions);
    const signedZero = checkFlag('signedZero', given.signedZero);

    return signsOf(values, kind, kernels, signedZero, checkOutKind(given.out, kind.name));
  }

  function signCodes(values: unknown, options?: unknown): Int8Array {
    checkArgumentCount('signCodes', arguments.length);
    const given = readOptions(options, CODES_OPTIONS, pickOptions);
    const shift = checkShift(given.codeshift, MIN_SHIFT, MAX_SHIFT) ?? 0;
    const checked = checkColumnOptions('signCodes', given);
    const out = checkOutKind(given.out, 'Int8Array') as Int8Array | undefined;
    return codesOf(values, checked, shift, out);
  }

  function checkCall(name: string, count: number, options: unknown): ColumnOptions {
    checkArgumentCount(name, count);
    return checkColumnOptions(name, readOptions(options, COUNTS_OPTIONS, pickOptions));
  }

  function signCounts(values: unknown, options?: unknown): SignCounts {
    return countsOf(values, checkCall('signCounts', arguments.length, options));
  }

  function groupBySign(rows: unknown, options?: unknown): SignGroups<unknown> {
    return groupsOf(rows, checkCall('groupBySign', arguments.length, options));
  }

  function sumBySign(values: unknown, options?: unknown): SignSums {
    const checked = checkCall('sumBySign', arguments.length, options);
    return sumsOf(checked, countsOf(values, checked));
  }

  /** Checks the options, and then reads. If they are refused, it closes the source unread. */
  async function readAsync<Result>(
    name: string,
    [count, source, options]: [count: number, source: unknown, options: unknown],
    finish: (options: ColumnOptions, counts: SignCounts) => Result,
  ): Promise<Result> {
    let checked, signal;
    try {
      checkArgumentCount(name, count);
      const given = readOptions(options, ASYNC_OPTIONS, pickOptions);
      signal = checkSignal(given.signal);
      checked = checkColumnOptions(name, given, { signal });
      if (signal?.aborted) throw signal.reason;
    } catch (error) {
      await abandon(source, error);
      throw error;
    }
    return finish(checked, await countsOfStream(source, checked, signal));
  }

  function signCountsAsync(source: unknown, options?: unknown): Promise<SignCounts> {
    return readAsync('signCountsAsync', [arguments.length, source, options], (_, counts) => counts);
  }

  function sumBySignAsync(source: unknown, options?: unknown): Promise<SignSums> {
    return readAsync('sumBySignAsync', [arguments.length, source, options], sumsOf);
  }

  const sync = { signArray, signCodes, signCounts, groupBySign, sumBySign };
  return { ...sync, signCountsAsync, sumBySignAsync } as ColumnApi;
}

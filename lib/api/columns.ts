// The calling conventions of the column functions.

import { codesOf, countsOf, countsOfStream, groupsOf } from '../columns';
import { reporting, throwing, type OnBadRow, type Waiting } from '../columns/bad-rows';
import type { ColumnOptions } from '../columns/options';
import { PICK_A_FIELD, PICK_DEEPER } from '../columns/rows/advice';
import { checkOutKind } from '../columns/sinks/out';
import { badSource } from '../columns/source';
import { abandon } from '../columns/streams/run';
import { kindOf } from '../columns/typed/arrays';
import { signsOf } from '../columns/typed/signs';
import type { ColumnFunction } from '../core/column-types';
import type { Analyzer, Engine } from '../core/engine';
import { badArgument, readArgument, usageError } from '../core/errors';
import { Code } from '../core/protocol';
import { render } from '../core/render';
import type { Method, Subject } from '../core/subject';
import type { AbortSignalLike, SignCounts, SignGroups, TypedArray } from '../core/types';
import type * as Types from '../core/types';
import type { Defaults } from './defaults';
import { readOptions } from './objects';
import { checkFlag, checkShift, checkThrows, isAbortSignal, wrongArgumentCount } from './options';
import { checkStrings } from './text-options';

export interface ColumnApi {
  readonly signArray: Types.SignArrayFunction;
  readonly signCodes: ColumnFunction<'codes'>;
  readonly signCounts: ColumnFunction<'counts'>;
  readonly signCountsAsync: ColumnFunction<'async'>;
  readonly groupBySign: ColumnFunction<'groups'>;
}

const ARRAY_OPTIONS = ['out', 'signedZero'];
const COUNTS_OPTIONS = ['strings', 'labels', 'by', 'invalid', 'nan', 'missing', 'batches'];
const CODES_OPTIONS = ['out', 'codeshift', ...COUNTS_OPTIONS];
const ASYNC_OPTIONS = [...COUNTS_OPTIONS, 'signal'];

const pickArrayOptions = ({ out, signedZero }: Subject): Subject => ({ out, signedZero });

function pickCountsOptions(options: Subject): Subject {
  const { strings, labels, by, invalid, nan, missing, batches } = options;
  return { strings, labels, by, invalid, nan, missing, batches };
}

function pickCodesOptions(options: Subject): Subject {
  const { out, codeshift, strings, labels, by, invalid, nan, missing, batches } = options;
  return { out, codeshift, strings, labels, by, invalid, nan, missing, batches };
}

function pickAsyncOptions(options: Subject): Subject {
  return { ...pickCountsOptions(options), signal: options.signal };
}

const MIN_SHIFT = -128 - Code.Invalid;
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

const [THROW_AT_ROW, THROW_AT_FIELD] = [PICK_A_FIELD, PICK_DEEPER].map(throwing);

function checkInvalid(
  { invalid, by }: Subject,
  { throwsOnInvalid }: Defaults,
  waiting: Waiting | undefined,
): OnBadRow | undefined {
  if (typeof invalid === 'function') return reporting(invalid as Method, waiting);
  if (!(checkThrows('invalid', 'code', invalid, ', or a function') ?? throwsOnInvalid))
    return undefined;
  return by === undefined ? THROW_AT_ROW : THROW_AT_FIELD;
}

const copyArray = (value: unknown): unknown[] | undefined =>
  Array.isArray(value) ? Array.from(value) : undefined;

function checkMissing(
  missing: unknown,
  analyzer: Analyzer,
  readText: ColumnOptions['readText'],
): ColumnOptions['missing'] {
  if (missing === undefined) return undefined;
  const values = readArgument('missing', copyArray, missing);
  if (!values) throw badArgument('missing', "an array, such as ['', undefined]", missing);
  for (const value of values) {
    if (analyzer.code(value, readText) === Code.Invalid) continue;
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

export function createColumnApi(engine: Engine, defaults: Defaults): ColumnApi {
  function checkColumnOptions(given: Subject, waiting?: Waiting): ColumnOptions {
    const readText = checkStrings(given.strings, given.labels);
    return {
      engine,
      readText,
      by: checkBy(given.by),
      onBadRow: checkInvalid(given, defaults, waiting),
      throwsOnNaN: checkThrows('nan', 'propagate', given.nan) ?? false,
      missing: checkMissing(given.missing, engine.analyzer, readText),
      batches: checkFlag('batches', given.batches),
    };
  }

  function signArray(values: TypedArray, options?: unknown): TypedArray {
    checkArgumentCount('signArray', arguments.length);
    const kind = kindOf(values);
    if (!kind) throw badSource('values', 'a typed array (signCodes takes anything else)', values);
    const given = readOptions(options, ARRAY_OPTIONS, pickArrayOptions);
    const signedZero = checkFlag('signedZero', given.signedZero);

    return signsOf(values, kind, engine.kernels, signedZero, checkOutKind(given.out, kind.name));
  }

  function signCodes(values: unknown, options?: unknown): Int8Array {
    checkArgumentCount('signCodes', arguments.length);
    const given = readOptions(options, CODES_OPTIONS, pickCodesOptions);
    const shift = checkShift(given.codeshift, MIN_SHIFT, MAX_SHIFT) ?? 0;
    const checked = checkColumnOptions(given);
    const out = checkOutKind(given.out, 'Int8Array') as Int8Array | undefined;
    return codesOf(values, checked, shift, out);
  }

  function signCounts(values: unknown, options?: unknown): SignCounts {
    checkArgumentCount('signCounts', arguments.length);
    const checked = checkColumnOptions(readOptions(options, COUNTS_OPTIONS, pickCountsOptions));
    return countsOf(values, checked);
  }

  async function signCountsAsync(source: unknown, options?: unknown): Promise<SignCounts> {
    let checked, signal;
    try {
      checkArgumentCount('signCountsAsync', arguments.length);
      const given = readOptions(options, ASYNC_OPTIONS, pickAsyncOptions);
      signal = checkSignal(given.signal);
      checked = checkColumnOptions(given, { signal });
      if (signal?.aborted) throw signal.reason;
    } catch (error) {
      await abandon(source, error);
      throw error;
    }
    return countsOfStream(source, checked, signal);
  }

  function groupBySign(rows: unknown, options?: unknown): SignGroups<unknown> {
    checkArgumentCount('groupBySign', arguments.length);
    const checked = checkColumnOptions(readOptions(options, COUNTS_OPTIONS, pickCountsOptions));
    return groupsOf(rows, checked);
  }

  return { signArray, signCodes, signCounts, signCountsAsync, groupBySign } as ColumnApi;
}

// One call for a million rows of Arrow.

import type * as Flechette from '@uwdata/flechette';
import type * as Arrow from 'apache-arrow';
import type { SignCountsOptions } from '../../lib/entries';
import { codesWork, digestOf, forEntries, load, loadEntry, type Group, type Work } from '../case';
import { asDollars, randomAmounts, randomBytes, seededRandom } from '../inputs';

const ROWS = 1e6;

const arrow = (): typeof Arrow => load('apache-arrow') as typeof Arrow;

function vectorOf(type: Arrow.DataType, buffers: object): Arrow.Vector {
  return arrow().makeVector(arrow().makeData({ type, length: ROWS, ...buffers }));
}

function throughFlechette(x: Arrow.Vector): Flechette.Column<unknown> {
  const bytes = arrow().tableToIPC(new (arrow().Table)({ x }));
  return (load('@uwdata/flechette') as typeof Flechette).tableFromIPC(bytes).getChild('x');
}

export function getLoop(vector: Arrow.Vector, codeOf: (x: never) => number): Work {
  const out = new Int8Array(vector.length);
  const run = (): void => {
    for (let i = 0; i < out.length; i++) out[i] = codeOf(vector.get(i) as never);
  };
  return { items: out.length, run, digest: () => digestOf(out) };
}

function decimals(): Arrow.Vector {
  const random = seededRandom();
  const data = new Uint32Array(4 * ROWS);
  for (let i = 0; i < data.length; i += 4) {
    data.fill(random() < 0.5 ? -1 : 0, i, i + 4)[i] = random() * 2 ** 31;
  }
  const nullBitmap = new Uint8Array(ROWS / 8).map(() => ~(1 << (random() * 8)));
  return vectorOf(new (arrow().Decimal)(2, 38, 128), { data, nullBitmap });
}

/** The cheapest right loop: it reads the words, and converts nothing. */
const codeOfWords = (words: Uint32Array | null): number =>
  words ? (words[3] >> 31) | +((words[0] | words[1] | words[2] | words[3]) !== 0) : -2;

export function textVector(texts: string[], isLarge: boolean): Arrow.Vector {
  let end = 0;
  const ends = [0, ...texts.map((text) => (end += Buffer.byteLength(text)))];
  const valueOffsets = isLarge ? BigInt64Array.from(ends, BigInt) : Int32Array.from(ends);
  const type = isLarge ? new (arrow().LargeUtf8)() : new (arrow().Utf8)();
  return vectorOf(type, { length: texts.length, valueOffsets, data: Buffer.from(texts.join('')) });
}

function textCases(
  texts: () => string[],
  parse: (text: string) => number,
  options: SignCountsOptions,
): Group {
  const byDefault = (isLarge: boolean, more?: SignCountsOptions): Work =>
    codesWork(loadEntry('default'), textVector(texts(), isLarge), { ...options, ...more });
  return {
    '`get(i)` and `Number`': () =>
      getLoop(textVector(texts(), false), (text: string) => Math.sign(parse(text))),
    ...forEntries((api) => codesWork(api, textVector(texts(), false), options)),
    LargeUtf8: () => byDefault(true),
    "`invalid: 'throw'`": () => byDefault(false, { invalid: 'throw' }),
  };
}

function dictionary(): Arrow.Vector {
  const { Dictionary, Int32, Utf8 } = arrow();
  const random = seededRandom();
  return vectorOf(new Dictionary(new Utf8(), new Int32()), {
    data: Int32Array.from({ length: ROWS }, () => random() * 1000),
    dictionary: textVector(randomAmounts(1000), false),
  });
}

/** The integer column first, and then the same bytes as each other type, from both readers. */
function sameWidthCases(bytes: number, types: Record<string, () => Arrow.DataType>): Group {
  const cases = Object.entries(types).flatMap(([name, makeType], i) => {
    const vector = (): Arrow.Vector => {
      const type = makeType();
      const Kind = type.ArrayType as new (buffer: ArrayBuffer) => unknown;
      return vectorOf(type, { data: new Kind(randomBytes(ROWS * bytes)) });
    };
    const apache = (): Work => codesWork(loadEntry('default'), vector());
    const flechette = (): Work => codesWork(loadEntry('default'), throughFlechette(vector()));
    return [[name, apache], ...(i > 0 ? [[`${name}, flechette`, flechette]] : [])];
  });
  return Object.fromEntries(cases) as Group;
}

export const arrowGroups: Record<string, Group> = {
  'Decimal128, with nulls': {
    '`get(i)`': () => getLoop(decimals(), codeOfWords),
    ...forEntries((api) => codesWork(api, decimals())),
  },
  'Utf8, `-12345.67`': textCases(() => randomAmounts(ROWS), Number, { strings: true }),
  'Utf8, `-$12,345.67`': textCases(
    () => randomAmounts(ROWS).map(asDollars),
    (text) => Number(text.replace(/[$,]/g, '')),
    { strings: 'amount' },
  ),
  'a dictionary of 1,000 numerals': {
    '`get(i)` and `Number`': () => getLoop(dictionary(), (text: string) => Math.sign(Number(text))),
    ...forEntries((api) => codesWork(api, dictionary(), { strings: true })),
  },
  'types of 32 bits': sameWidthCases(4, {
    Int32: () => new (arrow().Int32)(),
    Decimal32: () => new (arrow().Decimal)(2, 9, 32),
  }),
  'types of 64 bits': sameWidthCases(8, {
    Int64: () => new (arrow().Int64)(),
    Decimal64: () => new (arrow().Decimal)(2, 18, 64),
    Duration: () => new (arrow().DurationMillisecond)(),
  }),
};

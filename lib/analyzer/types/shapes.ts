// Library types that the general routes cannot read, or would misread. Each is recognised by its
// shape, so no library is imported and any copy or version of it works.

import type { Subject } from '../../core/subject';
import { Reason, Refusal } from '../../core/verdict';
import { codeOfWords } from '../../kernels/words';

const ARROW_BIG_NUMBER = Symbol.for('isArrowBigNum');
const LARGEST_DECIMAL128_COEFFICIENT = 10n ** 34n - 1n;

/** js-joda calls a Period negative if any part is, though a month less five days is positive. */
function screenPeriod(
  period: Record<'years' | 'months' | 'days', () => number>,
): Refusal | undefined {
  const parts = [period.years(), period.months(), period.days()];
  const isMixed = Math.min(...parts) < 0 && Math.max(...parts) > 0;
  return isMixed ? new Refusal(Reason.MixedPeriod) : undefined;
}

/** Runs after route 1, and refuses what the other routes would give a wrong sign. */
export function screen(x: Subject): Refusal | undefined {
  const isPointInTime =
    typeof x.getTime === 'function' || // Date
    typeof x.toDate === 'function' || // moment, Day.js
    typeof x.toJSDate === 'function' || // Luxon
    x._bsontype === 'Timestamp'; // inherits the predicates of Long
  if (isPointInTime) return new Refusal(Reason.PointInTime);
  return typeof x.toTotalMonths === 'function' ? screenPeriod(x as never) : undefined;
}

/** Reads IEEE 754 decimal128 with a binary coefficient, which is what BSON stores. */
function signOfDecimal128(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const top = view.getUint8(15);
  const sign = top & 0x80 ? -1 : 1;
  if ((top & 0x7c) === 0x7c) return NaN;
  if ((top & 0x7c) === 0x78) return sign;
  // The standard reads a coefficient of over 34 digits as zero. This prefix always makes one.
  if ((top & 0x60) === 0x60) return 0;
  const high = BigInt.asUintN(49, view.getBigUint64(8, true));
  const coefficient = (high << 64n) | view.getBigUint64(0, true);
  return coefficient === 0n || coefficient > LARGEST_DECIMAL128_COEFFICIENT ? 0 : sign;
}

interface MathUnit {
  value: unknown;
  units: { power: number; unit: { offset: number } }[];
}

function valueOfUnit({ value, units }: MathUnit): unknown {
  if (value === null) return new Refusal(Reason.UnitWithoutValue);
  // In a compound unit such as degC/s the offset cancels.
  const hasOffset = units.length === 1 && units[0].power === 1 && units[0].unit.offset !== 0;
  return hasOffset ? new Refusal(Reason.UnitOffset) : value;
}

function isBoxedBoolean(x: Subject): boolean {
  try {
    return Object.prototype.toString.call(x) === '[object Boolean]';
  } catch {
    return false; // A broken Symbol.toStringTag need not cost a value its other routes.
  }
}

interface Shape {
  matches(x: Subject): boolean;
  /** A simpler value with the same sign, or a Refusal. */
  standIn(x: never): unknown;
}

const SHAPES: Record<string, Shape> = {
  'bson Decimal128': {
    matches: (x) => x._bsontype === 'Decimal128',
    standIn: (x: { bytes: Uint8Array }) => signOfDecimal128(x.bytes),
  },
  JSBI: {
    matches: (x) => typeof x.__digit === 'function' && typeof x.sign === 'boolean',
    standIn: (x: { length: number; sign: boolean }) => (x.length === 0 ? 0 : x.sign ? -1 : 1),
  },
  'Temporal.Duration': {
    matches: (x) => typeof x.blank === 'boolean' && x[Symbol.toStringTag] === 'Temporal.Duration',
    standIn: (x: { sign: number }) => x.sign,
  },
  'currency.js': {
    matches: (x) => typeof x.intValue === 'number' && typeof x.cents === 'function',
    standIn: (x: { intValue: number }) => x.intValue,
  },
  'dinero.js 2': {
    matches: (x) =>
      typeof x.calculator === 'object' &&
      typeof x.create === 'function' &&
      typeof x.toJSON === 'function',
    standIn: (x: { toJSON(): { amount: unknown } }) => x.toJSON().amount,
  },
  'mathjs Unit': {
    matches: (x) => x.isUnit === true && Array.isArray(x.units),
    standIn: valueOfUnit,
  },
  'Arrow big number': {
    matches: (x) => ArrayBuffer.isView(x) && x[ARROW_BIG_NUMBER] === true && x.length !== 0,
    standIn: (x: Uint32Array & { signed: boolean }) => {
      const words = new Uint32Array(x); // The copy has the true length, whatever `x` claims.
      return codeOfWords(words, 0, words.length, x.signed);
    },
  },
  'boxed boolean': {
    matches: isBoxedBoolean,
    standIn: (x: object) => Boolean.prototype.valueOf.call(x),
  },
  'complex number': {
    matches: (x) => x.re !== undefined && x.im !== undefined,
    standIn: () => new Refusal(Reason.Complex),
  },
  collection: {
    matches: (x) =>
      Array.isArray(x) ||
      ArrayBuffer.isView(x) ||
      (typeof x.has === 'function' && typeof x.size === 'number'),
    standIn: () => new Refusal(Reason.Collection),
  },
};

const SHAPE_LIST = Object.values(SHAPES);

/** Route 5. Gives `[standIn]` or a Refusal for a known shape, and undefined for any other. */
export function matchShape(x: Subject): [unknown] | Refusal | undefined {
  for (const shape of SHAPE_LIST) {
    if (!shape.matches(x)) continue;
    const standIn = shape.standIn(x as never);
    return Refusal.is(standIn) ? standIn : [standIn];
  }
  return undefined;
}

// The decimals that drivers return: those of decimal.js, bignumber.js, big.js, bson and DuckDB.

import { call } from '../core/calls';
import { silenced } from '../core/promises';
import { get, isMethod, type Subject } from '../core/subject';
import { signSymbol } from '../types/common';

/** The amount `digits` divided by ten to the power of `places`. */
interface ScaledInteger<Digits = bigint> {
  readonly digits: Digits;
  readonly places: number;
}

/** Marks apache-arrow's own value for a Decimal. It has the digits, and not the scale. */
export const ARROW_BIG_NUMBER = Symbol.for('isArrowBigNum');

const LARGEST_COEFFICIENT = 10n ** 34n - 1n;
const EXPONENT_BIAS = 6176;

/** Reads IEEE 754 decimal128 with a binary coefficient, as BSON stores it. A number is not finite. */
export function decodeDecimal128(bytes: Uint8Array): ScaledInteger | number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const top = view.getUint8(15);
  if ((top & 0x7c) === 0x7c) return NaN;
  if ((top & 0x7c) === 0x78) return top & 0x80 ? -Infinity : Infinity;
  const high = BigInt.asUintN(49, view.getBigUint64(8, true));
  const coefficient = (high << 64n) | view.getBigUint64(0, true);
  // The standard reads a coefficient of over 34 digits as zero. The prefix 0x60 always makes one.
  if ((top & 0x60) === 0x60 || coefficient > LARGEST_COEFFICIENT) return { digits: 0n, places: 0 };
  const exponent = ((view.getUint16(14, true) >> 1) & 0x3fff) - EXPONENT_BIAS;
  return { digits: top & 0x80 ? -coefficient : coefficient, places: -exponent };
}

/** decimal.js, bignumber.js or big.js. Their older releases have no brand. */
function isOfDecimalFamily(x: Subject): boolean {
  if (!isMethod(x.toExponential) || !('s' in x && 'e' in x)) return false;
  if (isMethod(x.dividedToIntegerBy)) return isMethod(x.toFraction);
  return 'c' in x && typeof get(silenced(x.constructor as unknown) as Subject, 'DP') === 'number';
}

/** decimal.js keeps seven digits in each element of `d`. Reading a few is quicker than printing them. */
function shortDecimalJs(x: Subject): ScaledInteger<number> | undefined {
  const parts = silenced(x.d);
  if (!Array.isArray(parts) || parts.length > 3) return undefined;
  const digits = (x.s as number) * (parts as number[]).reduce((sum, part) => sum * 1e7 + part, 0);
  const places = 7 * (parts.length - 1 - Math.floor((x.e as number) / 7));
  return Number.isSafeInteger(digits) && Number.isInteger(places) ? { digits, places } : undefined;
}

/** The exact amount, as digits or as a numeral. Undefined for any other object. It may throw. */
export function amountOfLibrary(x: Subject): ScaledInteger<bigint | number> | string | undefined {
  // A subclass that states its own sign may hold an amount without one.
  if (signSymbol in x) return undefined;
  if (isOfDecimalFamily(x)) {
    const short = shortDecimalJs(x);
    if (short) return short;
    // Unlike `toString`, this depends on no setting. Unlike `toFixed`, it is short for 1e9000000000.
    const numeral = silenced(call(x.toExponential, x));
    return typeof numeral === 'string' ? numeral : undefined;
  }
  if (silenced(x._bsontype) === 'Decimal128') {
    const decoded = decodeDecimal128(silenced(x.bytes) as Uint8Array);
    return typeof decoded === 'number' ? String(decoded) : decoded;
  }
  if (!isMethod(x.toDouble) || typeof silenced(x.width) !== 'number') return undefined;
  const [digits, places] = [silenced(x.value), silenced(x.scale)];
  const isDuckDb = typeof digits === 'bigint' && Number.isInteger(places);
  return isDuckDb ? { digits, places: places as number } : undefined;
}

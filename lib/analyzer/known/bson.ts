// BSON's numbers. Its Long has all three predicates.

import { Code } from '../../core/protocol';
import { signOfAmount } from '../amounts';
import type { Rule } from '../rule';

const LARGEST_COEFFICIENT = 10n ** 34n - 1n;

/** Reads IEEE 754 decimal128 with a binary coefficient, which is what BSON stores. */
function codeOfDecimal128(bytes: Uint8Array): Code {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const top = view.getUint8(15);
  const sign = top & 0x80 ? Code.Negative : Code.Positive;
  if ((top & 0x7c) === 0x7c) return Code.NaN;
  if ((top & 0x7c) === 0x78) return sign;
  // The standard reads a coefficient of over 34 digits as zero. This prefix always makes one.
  if ((top & 0x60) === 0x60) return Code.Zero;
  const high = BigInt.asUintN(49, view.getBigUint64(8, true));
  const coefficient = (high << 64n) | view.getBigUint64(0, true);
  return coefficient === 0n || coefficient > LARGEST_COEFFICIENT ? Code.Zero : sign;
}

export const bsonNumber: Rule = (members) => {
  const type = members.tag('_bsontype');
  if (type === 'Decimal128') return (x) => codeOfDecimal128(x.bytes as Uint8Array);
  const holdsNumber = type === 'Double' || type === 'Int32';
  return holdsNumber ? (x, signOfPart) => signOfAmount(x.value, signOfPart) : undefined;
};

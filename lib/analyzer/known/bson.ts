// BSON's numbers. Its Long has all three predicates.

import { codeOfBigInt, codeOfNumber } from '../../core/verdict';
import { decodeDecimal128 } from '../../scale/libraries';
import { signOfAmount } from '../amounts';
import type { Reader, Rule } from '../rule';

const readDecimal128: Reader = (x) => {
  const decoded = decodeDecimal128(x.bytes as Uint8Array);
  return typeof decoded === 'number' ? codeOfNumber(decoded) : codeOfBigInt(decoded.digits);
};

export const bsonNumber: Rule = (members) => {
  const type = members.tag('_bsontype');
  if (type === 'Decimal128') return readDecimal128;
  const holdsNumber = type === 'Double' || type === 'Int32';
  return holdsNumber ? (x, signOfPart) => signOfAmount(x.value, signOfPart) : undefined;
};

import { codeOfBigInt } from '../../core/verdict';
import type { Reader, Rule } from '../rule';

const readDecimal: Reader = ({ value }) =>
  typeof value === 'bigint' ? codeOfBigInt(value) : undefined;

export const duckDbDecimal: Rule = (members) =>
  members.type('value') === 'bigint' &&
  members.type('width') === 'number' &&
  members.type('scale') === 'number' &&
  members.method('toDouble')
    ? readDecimal
    : undefined;

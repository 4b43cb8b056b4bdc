// Integers that are held in 32-bit words.

import { Code } from '../../core/protocol';
import { get, type Subject } from '../../core/subject';
import { codeOfWords } from '../../kernels/words';
import type { Rule } from '../rule';

const ARROW_BIG_NUMBER = Symbol.for('isArrowBigNum');

function isWord(word: unknown): word is number {
  return typeof word === 'number' && (word === (word | 0) || word === word >>> 0);
}

/** The value of a Long and its like. Undefined if `x` is no pair of words. */
export function bigIntOfWords(x: Subject): bigint | undefined {
  const [low, high, unsigned] = ['low', 'high', 'unsigned'].map((key) => get(x, key));
  if (!isWord(low) || !isWord(high)) return undefined;
  return (BigInt(unsigned === true ? high >>> 0 : high | 0) << 32n) | BigInt(low >>> 0);
}

export const jsbi: Rule = (members) =>
  members.method('__digit') && members.type('sign') === 'boolean'
    ? (x) => (x.length === 0 ? Code.Zero : x.sign ? Code.Negative : Code.Positive)
    : undefined;

export const arrowBigNumber: Rule = (members) => {
  if (members.tag(ARROW_BIG_NUMBER) !== true) return undefined;
  return (x) => {
    if (!ArrayBuffer.isView(x) || x.length === 0) return undefined;
    // The copy has the true length, whatever `x` claims.
    const words = new Uint32Array(x as unknown as Uint32Array);
    return codeOfWords(words, 0, words.length, Boolean(x.signed));
  };
};

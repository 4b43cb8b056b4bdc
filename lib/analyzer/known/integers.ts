// Large integers, and numbers that are kept as their text.

import { Code } from '../../core/protocol';
import { codeOfWords } from '../../kernels/words';
import { signOfAmount } from '../amounts';
import type { Rule } from '../rule';

const ARROW_BIG_NUMBER = Symbol.for('isArrowBigNum');

export const datastoreInt: Rule = (members) =>
  members.has('type') && members.can('toJSON') && members.tag('type') === 'DatastoreInt'
    ? (x, signOfPart) => signOfAmount(x.value, signOfPart)
    : undefined;

export const losslessNumber: Rule = (members) =>
  members.tag('isLosslessNumber') === true && !members.isLiteral
    ? (x, signOfPart) => signOfAmount(x.value, signOfPart)
    : undefined;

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

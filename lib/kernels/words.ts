import type { Code } from '../core/protocol';

/** The code of a little-endian integer held in `count` 32-bit words. */
export function codeOfWords(
  words: ArrayLike<number>,
  first: number,
  count: number,
  signed: boolean,
): Code {
  let anyBit = 0;
  for (let i = first; i < first + count; i++) anyBit |= words[i];
  return +(anyBit !== 0) | (signed ? words[first + count - 1] >> 31 : 0);
}

// The rows of a column have few shapes: with each digit written as 0, prices have about a dozen. So
// the grammar is asked about a shape once, and the fast paths only match texts against shapes.

import { Code } from '../../core/protocol';
import type { Shape } from '../../core/shape';
import { codeOr, type Verdict } from '../../core/verdict';
import { zeroOf } from '../characters';
import { DigitUse } from '../cursor';

export type Grammar = (text: string, use?: DigitUse) => Verdict;

/** The texts that differ from this one only in digits, and are read alike. Undefined if none is. */
export function shapeOf(text: string, read: Grammar): Shape | undefined {
  const use = new DigitUse();
  read(text, use);
  if (use.needsEveryDigit) return undefined;

  let at = 0;
  const places = Array.from(text, (character) => {
    const index = at;
    at += character.length;
    const point = character.codePointAt(0) ?? 0;
    const zero = zeroOf(point);
    if (zero === undefined) return { low: point, span: 0, counts: false };
    const [least, most] = use.ranges.get(index) ?? [0, 9];
    return { low: zero + least, span: most - least, counts: !use.ignored.has(index) };
  });

  const codeOfSample = (digitAt: (place: Shape['places'][number]) => number): Code | undefined => {
    const sampleUse = new DigitUse();
    const code = codeOr(Code.NoSign, read(String.fromCodePoint(...places.map(digitAt)), sampleUse));
    return use.covers(sampleUse) ? code : undefined;
  };
  const ifLowest = codeOfSample(({ low }) => low);
  const otherwise = codeOfSample(({ low, span }) => low + span);
  if (ifLowest === undefined || otherwise === undefined) return undefined;
  return { places, ifLowest, otherwise };
}

// What the name of a class says of its values. A minifier may have taken the name away, so it is
// one piece of evidence among others.

import { Meaning, FILLER, MACHINE_INTEGER, ENDINGS } from './words';

export { Meaning };

const LONGEST_NAME = 100;
const WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;

export function meaningOf(name: string): Meaning {
  if (MACHINE_INTEGER.test(name)) return Meaning.Whole;
  const words = name.slice(-LONGEST_NAME).match(WORD) ?? [];
  const whole = ` ${words.join(' ').toLowerCase()}`.replace(FILLER, '');
  for (let head = whole; head.length > 1; head = head.slice(0, head.lastIndexOf(' '))) {
    const meaning = ENDINGS.find(([, ending]) => ending.test(head))?.[0];
    if (meaning === undefined) continue;
    // A Date has no sign, but a DateDiff may have one.
    return meaning > Meaning.Doubtful && head !== whole ? Meaning.Doubtful : meaning;
  }
  return Meaning.Unknown;
}

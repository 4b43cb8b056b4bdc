// What the name of a class says of its values. A minifier may have taken the name away, so it is
// one piece of evidence among others.

import {
  ENDINGS,
  FILLER,
  MACHINE_INTEGER,
  Meaning,
  NUMBER_TYPE,
  PREPOSITION,
  QUANTITY_TYPE,
  VERB,
} from './words';

const LONGEST_NAME = 100;
const WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;

/** In lower case, each after a space. */
function wordsOf(name: string): string {
  const words = name.slice(-LONGEST_NAME).match(WORD) ?? [];
  return ` ${words.join(' ').toLowerCase()}`.replace(FILLER, '');
}

function meaningOfEnd(words: string): Meaning | undefined {
  return ENDINGS.find(([, ending]) => ending.test(words))?.[0];
}

const isQuantity = (meaning = Meaning.Unknown): boolean =>
  meaning !== Meaning.Unknown && meaning < Meaning.Doubtful;

export function meaningOf(name: string): Meaning {
  if (MACHINE_INTEGER.test(name)) return Meaning.Whole;
  const whole = wordsOf(name);
  const [subject] = whole.split(PREPOSITION);
  const isQualified = !VERB.test(subject) && !whole.endsWith(' time of day');
  for (let head = whole; head.length > 1; head = head.slice(0, head.lastIndexOf(' '))) {
    const meaning = meaningOfEnd(head);
    if (meaning === undefined) continue;
    if (isQualified && head.length > subject.length && !isQuantity(meaning)) continue;
    // A Date has no sign, but a DateDiff may have one.
    return meaning > Meaning.Doubtful && head !== whole ? Meaning.Doubtful : meaning;
  }
  return Meaning.Unknown;
}

/** True of a Price, but not of a PriceFilter. */
export function endsInQuantity(name: string): boolean {
  return MACHINE_INTEGER.test(name) || isQuantity(meaningOfEnd(wordsOf(name)));
}

/** True of 'DatastoreDouble' and 'money', but not of 'debit'. */
export function namesTypeOfNumber(text: string): boolean {
  const words = wordsOf(text);
  return QUANTITY_TYPE.test(words) || (NUMBER_TYPE.test(words) && endsInQuantity(text));
}

// What the name of a class says of its values. A minifier may have taken the name away, so it is
// one piece of evidence among others.

import { isLiteral, once } from '../known/ancestors';
import type { Members } from '../members';
import { classOf, sharedMember } from './definitions';
import {
  ENDINGS,
  FILLER,
  MACHINE_INTEGER,
  Meaning,
  NUMBER_TYPE,
  PREPOSITION,
  QUANTITY_TYPE,
  VERB,
} from './vocabulary';

const LONGEST_CLASS_NAME = 100;
const WORD_OF_A_NAME = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;

const NAME_TAGS = ['$typeName', '$type', Symbol.toStringTag];
const PROTOBUF_TS_TYPE = Symbol.for('protobuf-ts/message-type');

function nameOfClass(members: Members): unknown {
  const { prototype } = members;
  // Protobuf runtimes keep a description of the message on its prototype.
  const type =
    sharedMember(members, prototype, PROTOBUF_TS_TYPE) ??
    sharedMember(members, prototype, '$type') ??
    classOf(members);
  return sharedMember(members, type, 'typeName') ?? sharedMember(members, type, 'name');
}

/** What the type calls itself, or '' if it is only an Object. */
export const typeNameOf = once((members): string => {
  const tag = NAME_TAGS.find((key) => members.type(key) === 'string');
  const name = tag ? members.tag(tag) : nameOfClass(members);
  return typeof name === 'string' && name !== 'Object' ? name : '';
});

/** Whether it is bare data, such as a row or parsed JSON, that no class vouches for. */
export const isBareData = once((members) => typeNameOf(members) === '' && isLiteral(members));

/** In lower case, each after a space. */
function wordsOf(name: string): string {
  const words = name.slice(-LONGEST_CLASS_NAME).match(WORD_OF_A_NAME) ?? [];
  return ` ${words.join(' ').toLowerCase()}`.replace(FILLER, '');
}

function meaningOfEnd(words: string): Meaning | undefined {
  return ENDINGS.find(([, ending]) => ending.test(words))?.[0];
}

const meansQuantity = (meaning = Meaning.Unknown): boolean =>
  meaning !== Meaning.Unknown && meaning < Meaning.Doubtful;

export function meaningOf(name: string): Meaning {
  if (MACHINE_INTEGER.test(name)) return Meaning.Whole;
  const whole = wordsOf(name);
  const [subject] = whole.split(PREPOSITION);
  const isQualified = !VERB.test(subject) && !whole.endsWith(' time of day');
  for (let head = whole; head.length > 1; head = head.slice(0, head.lastIndexOf(' '))) {
    const meaning = meaningOfEnd(head);
    if (meaning === undefined) continue;
    if (isQualified && head.length > subject.length && !meansQuantity(meaning)) continue;
    // A Date has no sign, but a DateDiff may have one.
    return meaning > Meaning.Doubtful && head !== whole ? Meaning.Doubtful : meaning;
  }
  return Meaning.Unknown;
}

/** True of a Price, but not of a PriceFilter. */
export function endsInQuantity(name: string): boolean {
  return MACHINE_INTEGER.test(name) || meansQuantity(meaningOfEnd(wordsOf(name)));
}

/** True of 'DatastoreDouble' and 'money', but not of 'debit'. */
export function namesTypeOfNumber(text: string): boolean {
  const words = wordsOf(text);
  return QUANTITY_TYPE.test(words) || (NUMBER_TYPE.test(words) && endsInQuantity(text));
}

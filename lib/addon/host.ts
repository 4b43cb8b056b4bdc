// What the C++ analyzer is handed: the parts that exist only in TypeScript. See
// native/analyzer/host.h for the other side.
//
// None of these functions throws. Each answers with a primitive, a function, an Array that holds
// the payload, or a Refusal, so that C++ can tell them apart without touching a user's object.

import { invalidError, nanError, preprocessError } from '../errors';
import { find, type Subject } from '../methods';
import { readNumeral } from '../numerals';
import { readPreprocessed } from '../options';
import { matchShape, screen } from '../shapes';
import { invoke, unreadable, type Method } from '../user-code';
import { Refusal, type Reason } from '../verdict';

const FINDERS = Object.values(find);

function guarded<T>(read: (x: Subject) => T, x: Subject): T | Refusal {
  try {
    return read(x);
  } catch (thrown) {
    return unreadable(thrown);
  }
}

export const host = {
  find: (x: Subject, role: number): unknown => guarded(FINDERS[role], x),
  invoke(method: Method, receiver: unknown, ...args: unknown[]): unknown {
    const reply = invoke(method, receiver, ...args);
    return typeof reply === 'object' && reply !== null && !Refusal.is(reply) ? [reply] : reply;
  },
  screen: (x: Subject): unknown => guarded(screen, x),
  matchShape: (x: Subject): unknown => guarded(matchShape, x),
  readNumeral,
  readPreprocessed,
  makeRefusal: (reason: Reason, detail: unknown): Refusal => new Refusal(reason, detail),
  invalidError,
  nanError,
  preprocessError,
};

// What the C++ analyzer is handed: the parts that exist only in TypeScript. See
// native/analyzer/host.h for the other side.
//
// None of these functions throws. Each answers with a primitive, a function, an Array that holds
// the payload, or a Refusal, so that C++ can tell them apart without touching a user's object.

import { find } from '../analyzer/methods';
import { readPreprocessed } from '../analyzer/preprocess';
import { matchShape, screen } from '../analyzer/types/shapes';
import { invoke, unreadable } from '../analyzer/user-code';
import { invalidError, nanError, preprocessError } from '../core/errors';
import type { Subject, Method } from '../core/subject';
import { Refusal, type Reason } from '../core/verdict';
import { readNumeral } from '../text/numerals';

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

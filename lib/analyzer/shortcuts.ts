// Takes a value of a remembered class straight to its route.
//
// A shortcut adds no rule. It calls the same reader and route as any value goes through, but from a
// function of the class's own, in which the engine can inline them down to the value's methods.

import { compile } from '../core/compile';
import type { Subject } from '../core/subject';
import { codeOfBigInt, codeOfNumber, type Verdict } from '../core/verdict';
import { codeOfPlainText } from '../text/plain';
import type { Methods } from './methods';
import { readOffer, type Offer } from './offer';
import type { Inner } from './types/kind';

/** `sign` is strict and `fastsign` is not. */
export interface Mode {
  readonly strict: boolean;
  readonly inner: Inner;
}

export type Route = (x: Subject, methods: Methods, mode: Mode) => Verdict;

/** Undefined for a value that is not like those that it was made for. */
type Shortcut = (x: Subject, mode: Mode) => Verdict | undefined;

/** One lookup in so many makes its shortcut the first to be tried. */
const LOOKUPS_PER_PROMOTION = 8;

const byPrototype = new WeakMap<object, Shortcut>();
const learned = new WeakSet<Offer>();
let lookups = 0;
/** Values come in runs, and this spares them the lookup. It is dropped when the task ends. */
let favourite: Shortcut | undefined;

const READ_AMOUNT = `
  const amount = x[amountKey];
  if (typeof amount === 'bigint') return codeOfBigInt(amount);
  if (typeof amount === 'number') return codeOfNumber(amount);
  const plain = typeof amount === 'string' ? codeOfPlainText(amount) : undefined;
  if (plain !== undefined) return plain;`;

export function learnShortcut(offer: Offer, route: Route): void {
  const { guard, read, methods } = offer;
  if (!guard?.prototype || learned.has(offer)) return;
  learned.add(offer);
  const { prototype, fits } = guard;
  const amountKey = read?.amountKey;
  // Only values of this class get past the first test, so the rest sees no other.
  const source = `(x, mode) => {
    try {
      if (!isPrototypeOf.call(prototype, x) || !fits(x)) return undefined;
      ${amountKey === undefined ? '' : READ_AMOUNT}
    } catch {
      return undefined;
    }
    return ${read ? 'readOffer(read, x, mode.inner) ?? ' : ''}route(x, methods, mode);
  }`;
  const { isPrototypeOf } = Object.prototype;
  const constants = Object.entries({
    ...{ isPrototypeOf, prototype, fits, amountKey, read, route, methods },
    ...{ readOffer, codeOfBigInt, codeOfNumber, codeOfPlainText },
  });
  const shortcut = compile(source, constants) as Shortcut | undefined;
  if (shortcut) byPrototype.set(prototype, shortcut);
}

function dropFavourite(): void {
  favourite = undefined;
}

function byLookup(x: Subject, mode: Mode): Verdict | undefined {
  let shortcut;
  try {
    shortcut = byPrototype.get(Object.getPrototypeOf(x) as object);
  } catch {
    return undefined; // The full lookup will meet the same proxy trap.
  }
  if (!shortcut) return undefined;
  if (++lookups === LOOKUPS_PER_PROMOTION) {
    lookups = 0;
    if (!favourite) void Promise.resolve().then(dropFavourite);
    favourite = shortcut;
  }
  return shortcut(x, mode);
}

export function byShortcut(x: Subject, mode: Mode): Verdict | undefined {
  return favourite?.(x, mode) ?? byLookup(x, mode);
}

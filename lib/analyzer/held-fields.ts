// Finds the amount that a class's methods go by, in its fields or through its getters.

import { areSame } from '../core/lists';
import { get, type Method, type Subject } from '../core/subject';
import { Refusal } from '../core/verdict';
import { bareName, isAmountName, kindOfName } from './inference/fields';
import { readSource } from './inference/sources';
import { Beside } from './inference/words';
import type { Members } from './members';
import { sourceOf, type Methods } from './methods';
import { ask } from './user-code';

export interface HeldFields {
  readonly amounts: unknown[];
  /** The fields that could be part of the amount. */
  readonly others: unknown[];
  /** Whether `amounts` has the only field that the methods read. */
  readonly hasOnlyKey: boolean;
}

const WHOLE_CLASS = /^class(?![^{]*\bextends\b)/;
const GETTERS = ['amount', 'value', 'getAmount', 'getValue'];

export const valuesAt = (x: Subject, keys: readonly PropertyKey[]): unknown[] =>
  keys.map((key) => get(x, key));

const mayBeAmount = (key: string): boolean =>
  isAmountName(bareName(key)) ||
  (kindOfName(bareName(key)) === Beside.Unknown && !/^is[A-Z]/.test(key));

export function keysIn(code: Methods): string[] {
  const keys = code.flatMap((method) => (method ? readSource(method).reads : []));
  return [...new Set(keys.filter(mayBeAmount).map((key) => key.replace('#', '')))];
}

/** The fields that the methods read, or the only one of their class. `#wei` goes by a getter `wei`. */
export function keysReadBy(members: Members, methods: Methods): string[] {
  const keys = keysIn(methods);
  const type: unknown = keys.length === 0 && members.classOf();
  if (typeof type !== 'function' || !WHOLE_CLASS.test(sourceOf(type as Method))) return keys;
  const all = keysIn([type as Method]);
  return all.length === 1 ? all : [];
}

/** The field itself, or else the getter that only returns it. */
function wayTo(key: string, x: Subject): string | undefined {
  if (key in x) return key;
  const type = get(x, 'constructor');
  return typeof type === 'function' ? readSource(type as Method).getters.get(key) : undefined;
}

/** What it has under these keys, with a method such as `getAmount` taken for a getter. */
function shownAt(x: Subject, keys: readonly string[]): unknown[] {
  return keys
    .filter((key) => key in x)
    .map((key) => {
      const member = get(x, key);
      const isGetter = typeof member === 'function' && key.startsWith('get') && member.length === 0;
      return isGetter ? ask(member as Method, x) : member;
    })
    .filter((shown) => !Refusal.is(shown));
}

/** `props`, or the one record that the methods read, as in `this.state.amount`. */
function holderIn(x: Subject, onlyKey: string | undefined): Subject | undefined {
  const hasProps = Object.hasOwn(x, 'props');
  const field = hasProps ? get(x, 'props') : onlyKey !== undefined && get(x, onlyKey);
  if (typeof field !== 'object' || field === null) return undefined;
  const isRecord = (): boolean =>
    Object.getPrototypeOf(field) === Object.prototype &&
    Object.values(field).every((member) => typeof member !== 'function');
  return hasProps || isRecord() ? (field as Subject) : undefined;
}

export function fieldReader(onlyKey: string | undefined): (x: Subject) => HeldFields {
  const isAmount = (key: string): boolean => key === onlyKey || isAmountName(bareName(key));
  let last: Record<'keys' | 'amounts' | 'others', string[]> | undefined;
  return (x) => {
    const owner = holderIn(x, onlyKey) ?? x;
    const keys = Object.keys(owner);
    if (!last || !areSame(keys, last.keys)) {
      const others = keys.filter((key) => !isAmount(key) && mayBeAmount(key));
      last = { keys, amounts: keys.filter(isAmount), others };
    }
    const { amounts, others } = last;
    const way = onlyKey && wayTo(onlyKey, x);
    // A symbol is as often a framework's own, so only a NaN counts there.
    const underSymbols = valuesAt(owner, Object.getOwnPropertySymbols(owner)).filter(Number.isNaN);
    return {
      amounts:
        amounts.length > 0
          ? shownAt(owner, amounts)
          : shownAt(x, way ? [way, ...GETTERS] : GETTERS),
      others: [...valuesAt(owner, others), ...underSymbols],
      hasOnlyKey: way !== undefined,
    };
  };
}

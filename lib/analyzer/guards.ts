// Tells whether a value gives all the answers that a survey got.

import { compile } from '../core/compile';
import type { Subject } from '../core/subject';
import type { Note } from './look';

export interface Guard {
  readonly prototype: object | null;
  readonly notes: readonly Note[];
  /** The own keys that the value must have, if they were asked for. */
  readonly keys: readonly string[] | undefined;
}

export type Check = (x: Subject) => boolean;

export function guardOf(prototype: object | null, all: Note[], keys: Guard['keys']): Guard {
  const isFirst = ({ key, byType }: Note, index: number): boolean =>
    index === all.findIndex((note) => note.key === key && note.byType === byType);
  return { prototype, notes: all.filter(isFirst), keys };
}

function hasKeys(x: Subject, expected: readonly string[]): boolean {
  const keys = Object.keys(x);
  let isSame = keys.length === expected.length;
  for (let i = 0; isSame && i < keys.length; i++) isSame = keys[i] === expected[i];
  return isSame;
}

function inheritsKeys(prototype: object | null): boolean {
  for (const _key in prototype) return true;
  return false;
}

function testOfKeys({ prototype, keys }: Guard, fail: string): string {
  if (!keys) return '';
  if (inheritsKeys(prototype)) return `if (!hasKeys(x, keys)) ${fail}`;
  // This makes no array. It would list inherited keys too, and be slow then.
  return `
    let count = 0;
    for (const key in x) if (key !== keys[count++]) ${fail}
    if (count !== keys.length) ${fail}`;
}

/** Source text that returns `failure` unless `x` passes. It names only what `constantsOf` gives. */
export function statementsOf(guard: Guard, failure: string): string {
  const tests = guard.notes.map(({ byType, answer }, i) =>
    byType ? `typeof x[key${i}] === '${answer as string}'` : `x[key${i}] === answer${i}`,
  );
  // By then the engine knows the value's shape, and so its prototype at no cost.
  tests.push('getPrototypeOf(x) === prototype');
  const fail = `return ${failure};`;
  return `if (!(${tests.join(' && ')})) ${fail} ${testOfKeys(guard, fail)}`;
}

export function constantsOf({ prototype, notes, keys }: Guard): [string, unknown][] {
  return [
    ...Object.entries({ getPrototypeOf: Object.getPrototypeOf, prototype, keys, hasKeys }),
    ...notes.flatMap(({ key, answer }, i): [string, unknown][] => [
      [`key${i}`, key],
      [`answer${i}`, answer],
    ]),
  ];
}

export function checkOf(guard: Guard): Check {
  const { notes, keys } = guard;
  const source = `(x) => { ${statementsOf(guard, 'false')} return true; }`;
  return (
    (compile(source, constantsOf(guard)) as Check | undefined) ??
    ((x) =>
      notes.every(({ key, byType, answer }) => (byType ? typeof x[key] : x[key]) === answer) &&
      (!keys || hasKeys(x, keys)))
  );
}

// A guard as source text.

import { hasKeys, type Guard } from '../cache';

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

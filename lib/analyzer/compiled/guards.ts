// A guard as source text.

import { silenced } from '../../core/promises';
import type { Expectation, Guard } from '../guard';

function testOf({ owner, byType, answer }: Expectation, i: number): string {
  const member = `(member = ${owner ? `owner${i}` : 'x'}[key${i}])`;
  if (!byType) return `${member} === answer${i}`;
  return `typeof ${answer === 'object' ? `silenced${member}` : member} === '${answer as string}'`;
}

/** Statements that return undefined unless `x` passes. They name only what `constantsOf` gives. */
export function statementsOf({ members, conditions }: Guard): string {
  const tests = [
    ...members.map(testOf),
    // By then V8 knows the value's hidden class, and so its prototype at no cost.
    'getPrototypeOf(x) === prototype',
    ...conditions.map((_, i) => `condition${i}(x, block)`),
  ];
  // Only values of this class get past the first test, so the rest sees no other.
  return `try {
    if (typeof x !== 'object' || !isPrototypeOf.call(prototype, x)) return undefined;
    let member;
    if (!(${tests.join(' && ')})) return void silenced(member);
  } catch {
    return undefined;
  }`;
}

export function constantsOf({ prototype, members, conditions }: Guard): [string, unknown][] {
  const { getPrototypeOf } = Object;
  const { isPrototypeOf } = Object.prototype;
  return [
    ...Object.entries({ getPrototypeOf, isPrototypeOf, prototype, silenced }),
    ...members.flatMap(({ owner, key, answer }, i): [string, unknown][] => [
      [`owner${i}`, owner],
      [`key${i}`, key],
      [`answer${i}`, answer],
    ]),
    ...conditions.map((holds, i): [string, unknown] => [`condition${i}`, holds]),
  ];
}

// Writes the method calls of routes 1 to 4 as source text, for the function that index.ts shows. At
// an unusual reply, that code hands the value to the plain route along with the replies so far, so
// no method is called twice.

import { call } from '../../core/calls';
import { Role } from '../../core/protocol';
import type { Method } from '../../core/subject';
import { codeOfNumber, Refusal } from '../../core/verdict';
import { asReturned, signOfReturned } from '../own-sign';
import type { Plan } from '../plan';
import { withWhatWasTried } from '../tried';
import { overflowedInside, overflows, threw } from '../user-code';

/** A copy of the plan whose first method calls return `replies`, and do not run again. */
function replaying(plan: Plan, replies: unknown[]): Plan {
  const replay = (method: Method): Method =>
    function (...args) {
      return replies.length > 0 ? replies.shift() : call(method, this, ...args);
    };
  const methods = Object.entries(plan.methods).map(([role, method]) => [role, replay(method)]);
  return { ...plan, methods: Object.fromEntries(methods) as Plan['methods'] };
}

const calling = (role: Role, ...args: string[]): string =>
  `call(${[`method${role}`, 'x', ...args].join()})`;

/**
 * One method call, the variable for its reply, and the lines after it. In those, HAND_OVER passes
 * the value to the plain route. A call with a condition is skipped unless that holds.
 */
export type InlinedCall = readonly [call: string, reply: string, then: string, condition?: string];

/**
 * Writes each call as `ask` would make it. A promise is an unusual reply, so the route silences it.
 */
function textOf(steps: readonly InlinedCall[]): string {
  const sources = steps.map(([call, reply, then, condition], i) => {
    const replies = steps
      .slice(0, i + 1)
      .map(([, name, , asked]) => (asked ? `...(${asked} ? [${name}] : [])` : name));
    const handOver = `return byMethods(x, replaying(plan, [${replies.join()}]), level)`;
    return `let ${reply} = false;
${condition ? `if (${condition})` : ''} try {
  ${reply} = ${call};
  if (overflows.count !== mark) ${reply} = (silenced(${reply}), overflowedInside());
} catch (thrown) {
  ${reply} = threw(thrown, mark);
}
${then.replaceAll('HAND_OVER', handOver)}`;
  });
  return `const mark = overflows.count; let code; found: { ${sources.join('\n')} }`;
}

// Signs are too random to branch on, so replies are turned into numbers.
const unlessBoolean = (reply: string): string =>
  `if (+(${reply} === true) + +(${reply} === false) !== 1) HAND_OVER;`;

const RETURNED = `
if (typeof amount === 'number') return codeOfNumber(amount);
if (typeof amount === 'bigint') return amount > 0n ? 1 : amount < 0n ? -1 : 0;
if (typeof amount === 'object' && amount !== x) {
  code = returnedPlans.recent?.(amount, block);
  if (code !== undefined) return typeof code === 'number' ? code : asReturned(silenced(amount), code);
  if (Refusal.is(silenced(amount))) HAND_OVER;
}
return signOfReturned(x, amount, level);`;

function stepsOfPredicates({ methods }: Plan): InlinedCall[] {
  const steps: [Role, string, string][] = [
    [Role.IsNaN, 'nan', 'if (nan !== false) HAND_OVER;'],
    [
      Role.IsZero,
      'zero',
      'if (zero === true) { code = 0; break found; } if (zero !== false) HAND_OVER;',
    ],
    [
      Role.IsNegative,
      'below',
      'code = +(below === false) - +(below === true); if (code === 0) HAND_OVER;',
    ],
    [Role.IsPositive, 'above', 'if (+(above === true) - +(above === false) !== code) HAND_OVER;'],
  ];
  return steps.flatMap(([role, ...rest]) => (methods[role] ? [[calling(role), ...rest]] : []));
}

function stepsOfTripleCheck(): InlinedCall[] {
  const again = (n: string): string =>
    `above ? ${calling(Role.Greater, n)} : ${calling(Role.Less, n)}`;
  return [
    [calling(Role.Greater, '0'), 'above', unlessBoolean('above')],
    [calling(Role.Less, '0'), 'below', unlessBoolean('below')],
    [
      calling(Role.Equal, '0'),
      'at',
      `${unlessBoolean('at')} code = +(above === true) - +(below === true); if (+(at === true) + +(above === true) + +(below === true) !== 1) HAND_OVER;`,
    ],
    [
      again('code || 1'),
      'near',
      `${unlessBoolean('near')} if (code === 0) { if (near) break found; HAND_OVER; }`,
    ],
    [again('code * (near ? 1e9 : -1)'), 'far', 'if (far !== !near) HAND_OVER;'],
  ];
}

function stepsOfThreeWay(): InlinedCall[] {
  const unlessOrdered = (reply: string): string =>
    `if (typeof ${reply} !== 'number' || ${reply} !== ${reply}) HAND_OVER;`;
  return [
    [calling(Role.Compare, '0'), 'order', `${unlessOrdered('order')} code = codeOfNumber(order);`],
    [
      calling(Role.Compare, 'code || 1'),
      'near',
      `${unlessOrdered('near')} if (code === 0) { if (near < 0) break found; HAND_OVER; }`,
    ],
    [
      calling(Role.Compare, 'code * (codeOfNumber(near) === code ? 1e9 : -1)'),
      'far',
      `${unlessOrdered('far')} if (codeOfNumber(far) === codeOfNumber(near)) HAND_OVER;`,
    ],
  ];
}

export interface Inlined {
  readonly steps: readonly InlinedCall[];
  /**
   * Lines that return `code` if the plan's check would not change it, and the constants that they
   * use.
   */
  readonly shortcut?: readonly [source: string, constants: [string, unknown][]] | undefined;
}

export function inlineStated(plan: Plan): Inlined {
  const { methods, check, read } = plan;
  if (methods[Role.OwnSign]) return { steps: [[calling(Role.OwnSign), 'amount', RETURNED]] };
  if (methods[Role.IsNegative]) return { steps: stepsOfPredicates(plan) };
  // A class that `read` settles seldom needs its methods, and its function must stay small.
  if (read && !check) return { steps: [] };
  if (methods[Role.Equal]) return { steps: stepsOfTripleCheck() };
  return { steps: methods[Role.Compare] && !methods[Role.Negate] ? stepsOfThreeWay() : [] };
}

const BY_ASK = `const code = ask(x, methods, level);
if (typeof code !== 'number') return withWhatWasTried(x, methods, code);`;

/** Lines of the generated function. They return a verdict, or fall through to the plain route. */
export function inlinedRoute(
  { methods, ask, check }: Plan,
  { steps, shortcut: [quickly, constants] = ['', []] }: Inlined,
): { source: string; constants: [string, unknown][] } {
  const ending = check ? `${quickly} return check(x, code, signOfPart);` : 'return code;';
  return {
    source: steps.length > 0 ? `${textOf(steps)} ${ending}` : quickly && `${BY_ASK} ${ending}`,
    constants: [
      ...Object.entries({ check, call, overflows, overflowedInside, threw, replaying }),
      ...Object.entries({ ask, methods, withWhatWasTried }),
      ...Object.entries({ codeOfNumber, Refusal, asReturned, signOfReturned }),
      ...Object.entries(methods).map(([role, method]): [string, unknown] => [
        `method${role}`,
        method,
      ]),
      ...constants,
    ],
  };
}

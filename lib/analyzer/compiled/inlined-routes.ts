// The usual course of routes 2 and 3, as source text. At the first reply that is not
// usual it hands the value to the route itself, with the replies so far, so nothing is asked twice.

import { call } from '../../core/calls';
import { Role } from '../../core/protocol';
import type { Method } from '../../core/subject';
import type { Plan } from '../plan';
import { overflowedInside, overflows, threw } from '../user-code';

/** The same plan, but its first calls give the replies that they have given. */
function replaying(plan: Plan, replies: unknown[]): Plan {
  const replay = (method: Method): Method =>
    function (...args) {
      return replies.length > 0 ? replies.shift() : call(method, this, ...args);
    };
  return { ...plan, methods: plan.methods.map((method) => method && replay(method)) };
}

const calling = (role: Role, ...args: string[]): string =>
  `call(${[`method${role}`, 'x', ...args].join()})`;

/** A call, the name of its reply, and the statements after it, in which HAND_OVER ends the course. */
type Step = readonly [call: string, reply: string, then: string];

/** Each step does what `ask` does. */
function sourceOf(steps: readonly Step[]): string {
  const sources = steps.map(([call, reply, then], i) => {
    const replies = steps.slice(0, i + 1).map(([, name]) => name);
    return `let ${reply};
      try {
        ${reply} = silenced(${call});
        if (overflows.count !== mark) ${reply} = overflowedInside();
      } catch (thrown) {
        ${reply} = threw(thrown, mark);
      }
      ${then.replaceAll('HAND_OVER', `return byMethods(x, replaying(plan, [${replies.join()}]), mode)`)}`;
  });
  return `const mark = overflows.count; let code; found: { ${sources.join('\n')} }`;
}

// Signs are too random to branch on, so replies are turned into numbers.
const unlessBoolean = (reply: string): string =>
  `if (+(${reply} === true) + +(${reply} === false) !== 1) HAND_OVER;`;

function predicates({ methods }: Plan): Step[] {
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

function tripleCheck({ isBelieved }: Plan): Step[] {
  const again = (n: string): string =>
    `above ? ${calling(Role.Greater, n)} : ${calling(Role.Less, n)}`;
  const steps: Step[] = [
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
  return isBelieved ? steps.slice(0, 3) : steps;
}

/** Does what `byMethods` does with a code. */
function ending({ check, shortcut }: Plan): string {
  if (!check) return 'return code;';
  const values = shortcut?.[1].map((field, i) =>
    typeof field === 'function' ? `silenced(call(field${i}, x))` : `silenced(x[field${i}])`,
  );
  const quickly = `try { if (isPassed([${values?.join()}], code, mode.signOfPart)) return code; } catch {}`;
  return `${values ? quickly : ''} return check(x, code, mode.signOfPart);`;
}

/** Statements on `x`, `mode`, `plan`, `byMethods` and `silenced`. They may fall through. */
export function inlinedRoute(plan: Plan): { source: string; constants: [string, unknown][] } {
  const { methods, check, shortcut: [isPassed, fields] = [undefined, []] } = plan;
  const course = (steps: Step[]): string => `${sourceOf(steps)} ${ending(plan)}`;
  // One with no check is read from its fields, and its function must stay small to be inlined.
  const strictly =
    methods[Role.Equal] && plan.check ? `if (mode.strict) { ${course(tripleCheck(plan))} }` : '';
  return {
    source: methods[Role.IsNegative] ? course(predicates(plan)) : strictly,
    constants: [
      ...Object.entries({ check, isPassed, call, overflows, overflowedInside, threw, replaying }),
      ...methods.map((method, role): [string, unknown] => [`method${role}`, method]),
      ...fields.map((field, i): [string, unknown] => [`field${i}`, field]),
    ],
  };
}

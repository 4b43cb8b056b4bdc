// The usual course of routes 2 and 3, as source text. At the first reply that is not
// usual it hands the value to the route itself, with the replies so far, so nothing is asked twice.

import { call } from '../../core/calls';
import { Role } from '../../core/protocol';
import type { Method } from '../../core/subject';
import type { Methods } from '../methods';
import { overflowedInside, overflows, threw } from '../user-code';

/** The same methods, but the first call in each of these roles gives the reply that it has given. */
function replaying(methods: Methods, roles: readonly Role[], replies: readonly unknown[]): Methods {
  return methods.map((method, role): Method | undefined => {
    const index = roles.indexOf(role);
    let isPending = index >= 0;
    if (!isPending) return method;
    return function (...args) {
      if (!isPending) return call(method, this, ...args);
      isPending = false;
      return replies[index];
    };
  });
}

class Script {
  readonly #roles: Role[] = [];
  source = 'const mark = overflows.count;';

  /** Does what `ask` does. `then` gets the name of the reply, and the statement that hands over. */
  ask(role: Role, argument: string, then: (reply: string, handOver: string) => string): this {
    const replies = [...this.#roles, role].map((asked) => `reply${asked}`);
    const reply = `reply${role}`;
    this.#roles.push(role);
    const replayed = `replaying(methods, [${this.#roles.join()}], [${replies.join()}])`;
    this.source += `
      let ${reply};
      try {
        ${reply} = silenced(call(method${role}, x${argument && `, ${argument}`}));
        if (overflows.count !== mark) ${reply} = overflowedInside();
      } catch (thrown) {
        ${reply} = threw(thrown, mark);
      }
      ${then(reply, `return route(x, ${replayed}, mode);`)}`;
    return this;
  }
}

function predicates(methods: Methods): string {
  const script = new Script();
  if (methods[Role.IsNaN]) script.ask(Role.IsNaN, '', (nan, out) => `if (${nan} !== false) ${out}`);
  return script
    .ask(
      Role.IsZero,
      '',
      (zero, out) => `if (${zero} === true) return 0; if (${zero} !== false) ${out}`,
    )
    .ask(
      Role.IsNegative,
      '',
      (negative, out) => `
      const code = +(${negative} === false) - +(${negative} === true);
      if (code !== 0) return code;
      ${out}`,
    ).source;
}

function tripleCheck(): string {
  const asBit = (name: string) => (reply: string, out: string) => `
    const ${name} = +(${reply} === true);
    if (${name} + +(${reply} === false) !== 1) ${out}`;
  const script = new Script()
    .ask(Role.Greater, '0', asBit('above'))
    .ask(Role.Less, '0', asBit('below'))
    .ask(
      Role.Equal,
      '0',
      (reply, out) => `${asBit('at')(reply, out)}
      if (above + below + at === 1) return above - below;
      ${out}`,
    );
  return `if (mode.strict) { ${script.source} }`;
}

/** Statements on `x`, `mode`, `route`, `methods` and `silenced`. They may fall through to the route itself. */
export function inlinedRoute(methods: Methods): { source: string; constants: [string, unknown][] } {
  const hasOnlyTriple = methods[Role.Equal] !== undefined && !methods[Role.Compare];
  return {
    source: methods[Role.IsNegative] ? predicates(methods) : hasOnlyTriple ? tripleCheck() : '',
    constants: [
      ...Object.entries({ call, overflows, overflowedInside, threw, replaying }),
      ...methods.map((method, role): [string, unknown] => [`method${role}`, method]),
    ],
  };
}

// What the source of a getter or class shows. Private fields can be found in no other way, and a
// getter that is only computed from other fields need not be run.

import type { Method } from '../../core/subject';
import { sourceOf } from '../methods';

const MEMBER_OF_THIS = /\bthis\.(#?[\w$\u0080-\uffff]+)\s*(.?)/g;
const ANY_MEMBER = /\b(this\.(?!constructor\b)|super\b)/;
/** As esbuild, TypeScript and Babel write a private field for older runtimes, and a bare WeakMap. */
const PRIVATE_IN_A_MAP =
  /\b\w{0,16}private\w*Get\d?\((?:this, ?(\w+)(?:, ?"f")?|(\w+), ?this)\)|\b(\w{1,64})\.get\(this\)/gi;
/** Comments, and calls that only restate a number. */
const NOISE =
  /(?<=\s)\/\/.*|(?<=\s)\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\/|(?<!this)\.(toString|toNumber|valueOf)\(\)/g;
const COMPARISON = /[^=<>][<>][^<>]/;
/** One expression, with nothing that could round it, or change or test its sign. */
const PLAIN_RETURN = /^[^{]*\{\s*return\b(?![^]*Math\.)[^-%?|&<>=~;]*;?\s*\}$/;
const PLAIN_GETTER =
  /\b(?:get ([\w$]{1,64})|(get\w{1,64}))\(\)\s*\{\s*return this\.#([\w$]+);?\s*\}/g;

export interface Source {
  /** The members of `this` that it reads and does not call. */
  readonly reads: readonly string[];
  /** Those that it passes on whole, perhaps scaled. */
  readonly returns: readonly string[];
  /** Of a class: for each private field, without its `#`, a getter that only returns it. */
  readonly getters: ReadonlyMap<string, string>;
  /** Whether it is a constant, or gets its answer from a closure or other code. */
  readonly readsOutside: boolean;
  readonly hasParameters: boolean;
  readonly compares: boolean;
}

const byFunction = new WeakMap<Method, Source>();

function parse(written: string): Source {
  const text = written
    .replace(NOISE, '')
    .replace(PRIVATE_IN_A_MAP, (_call, a?: string, b?: string, c?: string) => {
      const map = a ?? b ?? c ?? '';
      return `this.#${map.replace(/^_[A-Z][a-zA-Z]*_/, '')}`;
    });
  const uses = [...text.matchAll(MEMBER_OF_THIS)].filter(([, , next]) => next !== '(');
  const whole = PLAIN_RETURN.test(text) ? uses.filter(([, , next]) => !/[.[]/.test(next)) : [];
  return {
    reads: [...new Set(uses.map(([, key]) => key))],
    returns: uses.length === 1 ? whole.map(([, key]) => key) : [],
    getters: new Map([...text.matchAll(PLAIN_GETTER)].map(([, a, b, key]) => [key, a || b])),
    readsOutside: !ANY_MEMBER.test(text),
    compares: COMPARISON.test(text),
    hasParameters: !/^[^(]*\(\s*\)/.test(text),
  };
}

export function readSource(code: Method): Source {
  const source = byFunction.get(code) ?? parse(sourceOf(code));
  byFunction.set(code, source);
  return source;
}

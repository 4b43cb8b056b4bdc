// What the source of a method, getter or class shows. Private fields can be found in no other way,
// and a getter that is only computed from other fields need not be run.

import type { Method } from '../../core/subject';

/** A string or an escape, which may hold `//`, and then a comment or a counter of Istanbul's. */
const NOISE =
  /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`|\\.)|\/\/.*|\/\*[^]*?(?:\*\/|$)|\bcov_\w+(?:\(\))?\.[sfb](?:\[\d+\])+\+\+[;,]?/g;
/** What compilers make of `?.` for older runtimes, and calls that only restate a number. */
const DETOUR = /===null\|\|\w+===void 0\?void 0:\w+|(?<!this)\.(toString|toNumber|valueOf)\(\)/g;
/** As esbuild, TypeScript and Babel write a private member for older runtimes, and a bare WeakMap. */
const PRIVATE_IN_A_MAP =
  /\b\w{0,16}private(?:\w*[GS]et\d?|Method)\((?:this,(\w+)(?:,"f")?|(\w+),this)\)?|\b(\w{1,64})\.[gs]et\(this(?:\)|(?=,))/gi;

const MEMBER_OF_THIS = /\bthis\.(#?[\w$\u0080-\uffff]+)(.?)/g;
const ANY_MEMBER = /\b(this\.(?!constructor\b)|super\b)/;
/** One expression, with nothing that could round it, or change or test its sign. */
const PLAIN_RETURN = /^[^{]*\{return\b(?![^]*Math\.)[^-%?|&<>=~;]*;?\}$/;
const PLAIN_GETTER = /^[^(]*\(\)\{return this\.(#[\w$]+);?\}$/;

export interface FunctionSource {
  /** With no comments, no counters and no space but between words. */
  readonly text: string;
  /** The members of `this` that it reads and does not call. */
  readonly reads: readonly string[];
  readonly calls: readonly string[];
  /** The members that it returns as they are, or only scaled. */
  readonly returns: readonly string[];
  /** The private field, if it does nothing but return one. */
  readonly shows: string | undefined;
  /** Whether it is a constant, or gets its answer from a closure or other code. */
  readonly readsOutside: boolean;
  readonly hasParameters: boolean;
}

export const writtenText = (code: Method): string => Function.prototype.toString.call(code);

/** The same however it was formatted, instrumented or compiled. No pattern sees any other text. */
function cleanText(code: Method): string {
  return writtenText(code)
    .replace(NOISE, (_noise, kept?: string) => kept ?? ' ')
    .replace(/\s+/g, ' ')
    .replace(/ (?![\w$])|(?<![\w$]) /g, '')
    .replace(DETOUR, '')
    .replace(PRIVATE_IN_A_MAP, (_call, a?: string, b?: string, c?: string) => {
      const map = a ?? b ?? c ?? '';
      const isMethod = /_instances_?\d*$/.test(map);
      return `this.#${map.replace(/^_[A-Z][a-zA-Z]*_/, '')}${isMethod ? '(' : ''}`;
    });
}

function parse(text: string): FunctionSource {
  const all = [...text.matchAll(MEMBER_OF_THIS)];
  const uses = all.filter(([, , next]) => next !== '(');
  const whole = PLAIN_RETURN.test(text) ? uses.filter(([, , next]) => !/[.[]/.test(next)) : [];
  return {
    text,
    reads: [...new Set(uses.map(([, key]) => key))],
    calls: all.filter(([, , next]) => next === '(').map(([, key]) => key),
    returns: uses.length === 1 ? whole.map(([, key]) => key) : [],
    shows: PLAIN_GETTER.exec(text)?.[1],
    readsOutside: !ANY_MEMBER.test(text),
    hasParameters: !/^[^(]*\(\)/.test(text),
  };
}

const byFunction = new WeakMap<Method, FunctionSource>();

export function readSource(code: Method): FunctionSource {
  const source = byFunction.get(code) ?? parse(cleanText(code));
  byFunction.set(code, source);
  return source;
}

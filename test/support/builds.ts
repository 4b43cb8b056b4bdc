// The forms in which a service's classes reach the package. Each takes source text to source text.

import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import { load } from './entries';

const COMMENTS = [
  '/* this.other > 0 || 0n */',
  "// it's this.cache, not Math.abs(this.x) === 0\n",
  '/** ) { return */',
];

function commented(source) {
  let count = 0;
  const comment = () => COMMENTS[count++ % COMMENTS.length];
  return source
    .replace(/\) \{|;|===/g, (code) => `${code}${comment()}`)
    .replaceAll('() {', '(/* nothing */) {');
}

function instrumented(source) {
  const { createInstrumenter } = load('istanbul-lib-instrument');
  const options = { compact: false, esModules: false, coverageGlobalScopeFunc: false };
  const instrumenter = createInstrumenter({ ...options, coverageGlobalScope: '({})' });
  return instrumenter.instrumentSync(source, 'classes.js');
}

function byTypeScript(source, target) {
  return load('typescript').transpileModule(source, { compilerOptions: { target } }).outputText;
}

/** None of these may change an answer of any entry. */
export const BUILDS = {
  'with comments': commented,
  'under Istanbul': instrumented,
  'as ES2020, by esbuild': (source) => transformSync(source, { target: 'es2020' }).code,
  'as ES2020, by TypeScript': (source) => byTypeScript(source, 'es2020'),
  'as ES5': (source) => byTypeScript(source, 'es5'),
};

export const minified = (source) => transformSync(source, { minify: true, target: 'es2020' }).code;

/** Wraps each method and getter of an object, as a tracer or a decorator does. */
export function trace(owner) {
  const wrap = (code) =>
    function (...args) {
      return code.apply(this, args);
    };
  for (const [key, { get, value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
    if (get) Object.defineProperty(owner, key, { get: wrap(get) });
    else if (typeof value === 'function' && key !== 'constructor') owner[key] = wrap(value);
  }
  return owner;
}

/** Gives a class for each of these declarations. Each has a WeakMap `amounts` in scope. */
export function compileClasses(sources, build = (source) => source) {
  const makers = sources.map(
    (source) =>
      `function () { var amounts = new WeakMap(); ${source} return ${/class (\w+)/.exec(source)[1]}; }`,
  );
  const program = `classes.push(${makers.join(',\n')});`;
  const classes = [];
  compileFunction(build(program), ['classes'])(classes);
  return classes.map((make) => make());
}

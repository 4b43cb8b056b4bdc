// Loads the package into one sandbox after another, as a test runner does, and prints how many of
// the sandboxes, and of the classes that they used, are still alive.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { compileFunction, createContext, runInContext } from 'node:vm';

const load = createRequire(__filename);

const USE = `(api) => {
  class Amount { isZero() { return false; } isNegative() { return true; } }
  for (let i = 0; i < 99; i++) api.sign(new Amount());
  api.signCounts(new Float64Array(2e5));
  if (api.backend.name !== 'native') throw api.backend.loadError;
  return Amount;
}`;

/** The package's own files are run in the sandbox, including those that it loads later. */
function loadInto(sandbox, file) {
  const outside = createRequire(file);
  const inside = (id) =>
    /^\.\/.*\.js$/.test(id) ? loadInto(sandbox, outside.resolve(id)) : outside(id);
  const module = { exports: {} };
  const names = ['module', 'exports', 'require', '__dirname'];
  const body = compileFunction(readFileSync(file, 'utf8'), names, { parsingContext: sandbox });
  body(module, module.exports, inside, dirname(file));
  return module.exports;
}

function useInSandbox(entry) {
  const sandbox = createContext({ process });
  sandbox.api = loadInto(sandbox, load.resolve(entry));
  runInContext(`(${USE})(api)`, sandbox);
  return new WeakRef(sandbox.api);
}

async function main() {
  const entries = ['exact-sign', 'exact-sign/native'];
  const sandboxes = entries.flatMap((entry) =>
    Array.from({ length: 20 }, () => useInSandbox(entry)),
  );
  const classes = entries.map((entry) => new WeakRef((0, eval)(USE)(load(entry))));
  for (let i = 0; i < 10; i++) {
    await setImmediate();
    globalThis.gc();
  }
  const alive = (references) => references.filter((reference) => reference.deref()).length;
  console.log(JSON.stringify({ sandboxes: alive(sandboxes), classes: alive(classes) }));
}

void main();

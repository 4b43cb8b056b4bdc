// Runs the conformance cases and the kernel checks on an installed package, in any runtime.
// The argument is the ISA that detection must choose, if that is known.

import assert from 'node:assert/strict';
import { conformance } from '../conformance';
import { kernelCases } from '../conformance/kernels';
import { strictCases } from '../conformance/strict';
import { libraryCases, strictLibraryCases } from '../libraries/cases';
import { entries, ISAS, load, loadWithIsa, strict } from '../support/entries';

let passed = 0;
let failed = 0;

const testIn = (scope) => (name, body) => {
  try {
    body();
    passed++;
  } catch (error) {
    failed++;
    console.log(`FAILED ${scope}: ${name}\n${error.stack}`.slice(0, 1500));
  }
};

const { backend } = load('exact-sign');
assert.match(String(backend.binary ?? backend.loadError), /prebuilds.[\w-]+.exact_sign[.\w]+$/);
assert.equal(backend.isa, process.argv[2] ?? backend.isa);

for (const [name, api] of entries) {
  for (const cases of [...Object.values(conformance), libraryCases]) cases(api, testIn(name));
}
for (const cases of [strictCases, strictLibraryCases]) cases(strict, testIn('exact-sign/strict'));

const isas = ISAS.filter((isa) => {
  const api = loadWithIsa(isa);
  if (api) kernelCases(api, testIn(isa), false);
  return api;
});
assert.equal(isas[0], backend.isa);

/** Runtimes differ in which kind of wait lets a timer through. */
async function checkEventLoop() {
  const rows = new Array(5e6).fill('-1.5');
  const options = { strings: true, signal: AbortSignal.timeout(1) };
  const outcome = await load('exact-sign')
    .signCountsAsync(rows, options)
    .catch((error) => error);
  testIn('exact-sign')('a timer stops a count', () => assert.equal(outcome.name, 'TimeoutError'));
}

void checkEventLoop().then(() => {
  const file = backend.binary.split(/[\\/]/).slice(-2).join('/');
  const float16 = globalThis.Float16Array ? ', Float16Array' : '';
  console.log(`${file} (${isas.join(' ')}${float16}): ${passed} passed, ${failed} failed`);
  process.exitCode = failed === 0 ? 0 : 1;
});

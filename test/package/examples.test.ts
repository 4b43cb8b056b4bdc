import { expect, test } from 'vitest';
import { load } from '../support/entries';
import { runSource } from '../support/programs';

const runExample = (name) => runSource(`examples/${name}.ts`);

test('the tour', () => {
  const printed = runExample('tour');
  expect(printed).toMatch(/^Decimal\('1e-400'\) +0 +1$/m);
  expect(printed).toContain(`backend native, ISA ${load('exact-sign').backend.isa}`);
  expect(printed).toMatch(/^a promise that was not awaited +false +throws TypeError$/m);
  expect(printed).toContain('nan: 10000');
});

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

test("the ledger's counts agree with the database's own", () => {
  const rows = runExample('ledger').trim().split('\n').slice(1);
  const countedBy = (counter) =>
    rows
      .map((row) => row.trim().split(/ +/))
      .filter(([, by]) => by === counter)
      .map(([column, , ...counts]) => [column, ...counts.map(Number)]);
  expect(countedBy('exact-sign')).toEqual(countedBy('SQL'));
  expect(countedBy('SQL').map(([column]) => column)).toEqual(['amount', 'units', 'overdue']);
  expect(countedBy('SQL').flat()).not.toContain(0);
});

test('the stream counts a million rows, and then stops at the bad one', () => {
  const printed = runExample('stream');
  // Two rows in three are negative, and one in a thousand is zero.
  expect(printed).toContain(
    '{"negative":666000,"zero":1000,"positive":333000,"nan":0,"invalid":0}',
  );
  expect(printed).toMatch(/At index 54321, '18.75 DR'.*labels/);
});

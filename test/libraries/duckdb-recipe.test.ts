// The manual's recipe for DuckDB, on both lines of its driver.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { root } from '../support/entries';
import { node } from '../support/programs';

const recipe = /^async function addAmounts[^]*?^}/m.exec(
  readFileSync(join(root, 'docs', 'recipes.md'), 'utf8'),
)[0];

/** Each line has a process of its own, as their libraries cannot be loaded side by side. */
function outcomesOf(driver, calls) {
  const program = `
    const { sumBySignAsync } = require('exact-sign/strict');
    ${transformSync(recipe, { loader: 'ts' }).code}
    const rows = (amount) => 'SELECT ' + amount + ' AS amount FROM range(1000000) AS rows(i)';
    (async () => {
      const database = await (await require(${JSON.stringify(driver)}).DuckDBInstance.create()).connect();
      for (const call of [${calls.map((call) => `async () => ${call}`)}, () => addAmounts(database, rows('i'))])
        console.log(await call().then(({ net }) => net, (error) => error.message));
    })();`;
  return node(['-e', program]).trim().split('\n');
}

describe.each(['@duckdb/node-api', 'duckdb-2'])('%s', (name) => {
  const driver = createRequire(__filename).resolve(name);

  test.each([
    [
      'a query that fails late',
      `addAmounts(database, rows("CASE i WHEN 900000 THEN error('late') ELSE i END"))`,
      /late/,
    ],
    ['a bad row', `addAmounts(database, rows("'x'"))`, /At index 0/],
    ['an abort', `addAmounts(database, rows('i'), AbortSignal.timeout(1))`, /timeout/],
    [
      'another query meanwhile',
      `(await Promise.allSettled([addAmounts(database, rows('i')), database.run('SELECT 1')]))[0].value`,
      /^499999500000.00$/,
    ],
  ])('%s gives no partial total, and leaves the connection free', (_case, call, outcome) => {
    expect(outcomesOf(driver, [call])).toEqual([expect.stringMatching(outcome), '499999500000.00']);
  });
});

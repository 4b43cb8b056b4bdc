import { createRequire } from 'node:module';
import { describe, test } from 'vitest';
import { entries, loadFresh, strict } from '../support/entries';
import { minifiedForBrowser } from '../support/minified';
import { testStatedOnly } from '../support/stated-only';
import { LIBRARIES, libraryCases, strictLibraryCases } from './cases';

const load = createRequire(__filename);

describe.each(entries)('%s', (_name, api) => libraryCases(api, test));

describe.each([
  ['with the addon', strict],
  ['with no addon', loadFresh('exact-sign/strict', { EXACT_SIGN_BACKEND: 'pure' })],
  ['minified for a browser', minifiedForBrowser('exact-sign/strict')],
])('exact-sign/strict %s', (_name, api) => strictLibraryCases(api, test));

testStatedOnly(
  [
    ...Object.values(LIBRARIES).flatMap(([make, outcomes]) =>
      Object.keys(outcomes).map((text) => make(text)),
    ),
    load('postgres-interval')('-1 day'),
    new (load('@duckdb/node-api').DuckDBIntervalValue)(0, -1, 0n),
  ],
  150,
);

import { createRequire } from 'node:module';
import * as f from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { describe, test } from 'vitest';
import { testArrowTypes } from '../support/arrow-types';
import { assertCodes, assertUsage } from '../support/assertions';
import { entries } from '../support/entries';

const load = createRequire(__filename);
const VERSIONS = { 13: load('apache-arrow-13'), 14: load('apache-arrow-14') };

describe.each(entries)('%s', (_name, api) => {
  testArrowTypes(api, VERSIONS);

  test('a slice that an older apache-arrow has cut wrongly is refused', () => {
    const back = [0, -5, 0];
    const x = f.columnFromArray([[0, 0, 0], back, back, back, null], f.interval(2));
    const bytes = f.tableToIPC(f.tableFromColumns({ x }), { format: 'stream' });
    assertCodes(api, arrow.tableFromIPC(bytes).getChild('x').slice(1), [-1, -1, -1, -2]);
    for (const older of Object.values(VERSIONS)) {
      const table = older.tableFromIPC(bytes);
      assertCodes(api, table.getChild('x'), [0, -1, -1, -1, -2]);
      assertUsage(() => api.signCodes(table.getChild('x').slice(1)), /slices an interval/);
      assertUsage(() => api.signCodes(table.slice(1, 3), { by: 'x' }), /slices an interval/);
    }
  });
});

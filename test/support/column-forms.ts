// One column of text in every form of source, and every entry that can read it.

import * as f from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { entries, loadFresh, strict } from './entries';

export const EVERY_ENTRY = [
  ...entries,
  ['exact-sign/strict', strict],
  [
    'exact-sign/strict with no addon',
    loadFresh('exact-sign/strict', { EXACT_SIGN_BACKEND: 'pure' }),
  ],
];

const inBatches = (list, size) =>
  Array.from({ length: Math.ceil(list.length / size) }, (_, i) =>
    list.slice(i * size, (i + 1) * size),
  );
export const asRows = (cells) => cells.map((amount) => ({ amount }));

function tableOf(reader, cells, type, maxBatchRows) {
  const amount = f.columnFromArray(cells, type, { maxBatchRows });
  return reader.tableFromIPC(f.tableToIPC(f.tableFromColumns({ amount }), { format: 'stream' }));
}

export const BY = { by: 'amount' };
const ofRow = (row) => row.amount;

/** Each gives the source, its options, and how to get the cell back from one of its rows. */
export const COLUMN_FORMS = {
  'an Array': (cells) => [cells],
  'a long Array': (cells) => [[...cells, ...Array(512).fill('1')]],
  rows: (cells) => [asRows(cells), BY, ofRow],
  'rows by a function': (cells) => [asRows(cells), { by: ofRow }, ofRow],
  'an iterator': (cells) => [cells.values()],
  batches: (cells, size) => [inBatches(asRows(cells), size), { ...BY, batches: true }, ofRow],
  'a slice of chunks': (cells, size) => [
    tableOf(arrow, ['x', ...cells], f.utf8(), size)
      .getChild('amount')
      .slice(1),
  ],
  'a table': (cells, size) => [tableOf(arrow, cells, f.largeUtf8(), size), BY, ofRow],
  'record batches': (cells, size) => [tableOf(arrow, cells, f.utf8(), size).batches, BY, ofRow],
  'a dictionary': (cells, size) => [tableOf(arrow, cells, f.dictionary(f.utf8()), size), BY, ofRow],
  "flechette's table": (cells, size) => [tableOf(f, cells, f.utf8(), size), BY, ofRow],
  "flechette's runs": (cells) => [f.columnFromArray(cells, f.runEndEncoded(f.int32(), f.utf8()))],
  lists: (cells, size) => [
    f.columnFromArray(inBatches(cells, size), f.list(f.utf8())),
    { batches: true },
  ],
};

// Counts the debits and credits in one column of a CSV file. With --scale it adds them up too. It
// lists each line that it did not count, and then exits with 1.
//
//   npx tsx examples/csv.ts statement.csv amount ["Your bank's title" ...]
//     [--scale 2] [--decimal-mark ,] [--currency EUR ...] [--ragged]
//
// On a bank statement DR is money going out. On a card bill it is the other way round.

import { parseArgs } from 'node:util';
import { signCountsAsync, sumBySignAsync, type BadRow, type SignCounts } from 'exact-sign/strict';
import { amountIn, AMOUNTS, list, readRows, type Row } from './csv-rows';

const NO_MONEY = /\b(nan|inf|infinity)\b|[∞%‰]/i;
const THOUSANDS_OR_FRACTION = /(?<!\d[.,]?)\d{1,3}[.,]\d{3}(?![.,]?\d|e[-+]?\d)/i;
const ISO_CODES = new Set(Intl.supportedValuesOf('currency'));

/** The currency codes that each other column has held. */
const codesByColumn = new Map<string, Set<string>>();

function noteCurrencies({ cells, header, place }: Row): void {
  cells.forEach((cell, i) => {
    const [column, code] = [header.written[i], cell.toUpperCase()];
    if (i === place || !ISO_CODES.has(code)) return;
    codesByColumn.set(column, (codesByColumn.get(column) ?? new Set<string>()).add(code));
  });
}

function report({ row, reason, cause }: BadRow<Row>): void {
  const why = (cause instanceof Error ? cause.message : reason)
    .replace('the option currency', '--currency')
    .replace("the decimal mark '", "--decimal-mark '");
  const extent = row.lines.length > 1 ? ` (to line ${row.line + row.lines.length - 1})` : '';
  list(row.line, row.cells.at(row.place) ?? '', why + extent);
  process.exitCode = 1;
}

async function main(): Promise<void> {
  const { values: flags, positionals } = parseArgs({
    options: {
      scale: { type: 'string' },
      'decimal-mark': { type: 'string' },
      currency: { type: 'string', multiple: true },
      ragged: { type: 'boolean' },
    },
    allowPositionals: true,
  });
  const { scale, currency, 'decimal-mark': mark, ragged = false } = flags;
  if (scale === undefined && (mark ?? currency)) throw new Error('For totals, pass --scale too');
  const [path = '', column = 'amount', ...titles] = positionals;

  function by(row: Row): string {
    const amount = amountIn(row, titles, ragged);
    if (NO_MONEY.test(amount)) throw new Error('it is no amount of money');
    if (scale === undefined) return amount;
    noteCurrencies(row);
    if (mark || !THOUSANDS_OR_FRACTION.test(amount)) return amount;
    throw new Error('it may have thousands or a fraction: pass --decimal-mark');
  }
  const rows = readRows(path, column.toLowerCase());
  const options = { ...AMOUNTS, by, missing: [''], invalid: report };

  async function withTotals(): Promise<SignCounts & { totals: object }> {
    const decimalMark = (mark ?? '.') as '.' | ',';
    const { counts, ...totals } = await sumBySignAsync(rows, {
      ...options,
      scale: Number(scale),
      decimalMark,
      currency,
    });
    const { negative, zero, positive, missing, invalid } = counts;
    return { negative, zero, positive, nan: 0, invalid: missing + invalid, totals };
  }
  const result = await (scale === undefined ? signCountsAsync(rows, options) : withTotals());
  console.log(JSON.stringify(result));
  for (const [name, codes] of codesByColumn) {
    if (codes.size > 1)
      console.error(
        `The column "${name}" holds ${[...codes].join(', ')}. The totals mix these, if they are the amounts' currencies.`,
      );
  }
  if (result.negative === 0 && result.positive > 0) {
    console.error('No amount is negative. The side, debit or credit, may be in another column.');
  }
}

main().catch((error: unknown) => {
  console.error((error as Error).message);
  process.exitCode = 1;
});

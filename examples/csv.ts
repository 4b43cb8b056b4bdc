// Counts the debits and credits in one column of a CSV file, as banks and spreadsheets save them.
// It lists each line that it did not count, and then exits with 1.
//
//   npx tsx examples/csv.ts statement.csv amount ["Your bank's title" ...]
//
// On a bank statement DR is money going out. On a card bill it is the other way round.

import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { parse, type Options } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';
import { signCountsAsync, type BadRow, type SignCounts } from 'exact-sign/strict';

const LABELS = { DR: -1, CR: 1 } as const;
const DELIMITERS = ['\t', ';', ',', '|'];
/**
 * A cell that is nothing but a title marks a total or a balance. No list of them is complete, and a
 * payee may be called Total, so titles on the command line take the place of these.
 */
const USUAL_TITLES = [
  /^((grand |sub-?|transactions )?tota(ls?|le|al)|sum(me)?|total (amount|debits|credits))$/,
  /^((opening|closing|beginning|starting|ending|previous) )?balance$/,
  /^(balance ((brought |carried )?forward|[bc]\/[fd])|saldo( anterior| inicial| final)?)$/,
];

const FORMAT: Options = {
  bom: true,
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  skip_empty_lines: true,
  skip_records_with_empty_values: true,
  trim: true,
};

interface Header {
  readonly delimiter: string;
  readonly names: readonly string[];
  /** How many records stand above it: a title, or Excel's line `sep=;`. */
  readonly above: number;
}

function whyNoHeader(start: Buffer, column: string): string {
  if (start.toString().trim() === '') return 'The file is empty';
  const isLegacy = start[0] !== 0xff && start.toString().slice(0, -1).includes('\ufffd');
  const hint = isLegacy ? '. The file is not in UTF-8: convert it from its encoding first' : '';
  return `None of the first 50 lines has a column named "${column}"${hint}`;
}

/** Of the first lines that name the column, the one with the most cells, under any delimiter. */
async function findHeader(path: string, column: string): Promise<Header> {
  const start = Buffer.concat(await createReadStream(path, { end: 65_535 }).toArray());
  const candidates = DELIMITERS.flatMap((delimiter) =>
    parseAtOnce(start, { ...FORMAT, delimiter, to: 50, skip_records_with_error: true }).map(
      (cells, above) => ({ delimiter, names: cells.map((cell) => cell.toLowerCase()), above }),
    ),
  );
  const header = candidates
    .filter(({ names }) => names.includes(column))
    .sort((a, b) => b.names.length - a.names.length)
    .at(0);
  if (!header) throw new Error(whyNoHeader(start, column));
  if (header.names.indexOf(column) !== header.names.lastIndexOf(column)) {
    throw new Error(`Several columns are named "${column}"`);
  }
  return header;
}

const asTitle = (cell: string): string => cell.replace(/[*:]/g, '').trim().toLowerCase();

function isTitle(cell: string, ownTitles: readonly string[]): boolean {
  const title = asTitle(cell);
  if (ownTitles.length === 0) return USUAL_TITLES.some((usual) => usual.test(title));
  return title !== '' && ownTitles.includes(title);
}

/** A record, as csv-parse gives it under `info: true`. */
interface Line {
  readonly record: readonly string[];
  readonly info: { readonly lines: number };
}

async function countColumn(path: string, column: string, titles: string[]): Promise<SignCounts> {
  const { delimiter, names, above } = await findHeader(path, column);
  const place = names.indexOf(column);

  function amountIn({ record: cells }: Line): string {
    if (cells.length <= place || cells.slice(names.length).some((cell) => cell !== '')) {
      throw new Error(`it has ${cells.length} cells, and the header has ${names.length}`);
    }
    const others = cells.filter((_, i) => i !== place);
    const title = others.find((cell) => isTitle(cell, titles));
    if (title) throw new Error(`its cell ${JSON.stringify(title)} marks a total or a balance`);
    if (others.length > 0 && others.every((cell) => cell === '')) {
      throw new Error('its other cells are empty, as in a total or a row of units');
    }
    return cells[place].trim();
  }

  function report({ row, reason, cause }: BadRow<Line>): void {
    const why = cause instanceof Error ? cause.message : reason;
    console.error(`Line ${row.info.lines}: ${JSON.stringify(row.record.at(place) ?? '')}: ${why}`);
    process.exitCode = 1;
  }

  const parser = parse({ ...FORMAT, delimiter, from: above + 2, info: true });
  // `pipeline` hands an error of the file on to the parser, where `pipe` would end the process.
  pipeline(createReadStream(path), parser).catch(() => undefined);
  return signCountsAsync(parser as AsyncIterable<Line>, {
    by: amountIn,
    strings: 'amount',
    labels: LABELS,
    missing: [''],
    invalid: report,
  });
}

const [path = '', column = 'amount', ...titles] = process.argv.slice(2);
countColumn(path, column.toLowerCase(), titles.map(asTitle)).then(
  (counts) => {
    console.log(JSON.stringify(counts));
  },
  (error: unknown) => {
    console.error((error as Error).message);
    process.exitCode = 1;
  },
);

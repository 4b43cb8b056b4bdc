// Counts the debits and credits in one column of a CSV file, as banks and spreadsheets save them.
//
//   npx tsx examples/csv.ts statement.csv amount
//
// On a bank statement DR is money going out. On a card bill it is the other way round.

import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { parse, type Options } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';
import { signCountsAsync, type SignCounts } from 'exact-sign/strict';

const LABELS = { DR: -1, CR: 1 } as const;
const DELIMITERS = ['\t', ';', ',', '|'];
/** A cell that is nothing but one of these marks a row that is no payment. Add your bank's own. */
const TITLES = [
  /^(\S+ )?((sub-?)?tota(ls?|le|al)|balance|saldo)$/i,
  /^totals? ((for|of) .+|amounts?|debits?|credits?|deposits|withdrawals|payments|in|out)$/i,
  /^(sum(me)?|gesamt|toplam|net|balance ((brought |carried )?forward|[bc]\/[fd]))$/i,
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

const isTitle = (cell: string): boolean =>
  TITLES.some((title) => title.test(cell.replace(/[*:]/g, '').trim()));

function amountIn(cells: readonly string[], { names }: Header, place: number): string {
  if (cells.length <= place || cells.slice(names.length).some((cell) => cell !== '')) {
    throw new Error(`It has ${cells.length} cells, and the header has ${names.length}`);
  }
  const amount = cells[place].trim();
  if (/^[([]?(\p{Sc}|[A-Z]{3})[)\]]?$/u.test(amount)) {
    throw new Error(`Its amount is only "${amount}", so it looks like a row of units. Remove it`);
  }
  const others = cells.filter((_, i) => i !== place);
  if (others.some(isTitle) || (others.length > 0 && others.every((cell) => cell === ''))) {
    throw new Error('It looks like a total or a balance, and would count as a payment. Remove it');
  }
  return amount;
}

async function countColumn(path: string, column: string): Promise<SignCounts> {
  const header = await findHeader(path, column);
  const { delimiter, names, above } = header;
  let line = 0;
  async function* amounts(
    rows: AsyncIterable<{ record: string[]; info: { lines: number } }>,
  ): AsyncIterable<string> {
    for await (const { record, info } of rows) {
      line = info.lines;
      yield amountIn(record, header, names.indexOf(column));
    }
  }
  const parser = parse({ ...FORMAT, delimiter, from: above + 2, info: true });
  // `pipeline` hands an error of the file on to the parser, where `pipe` would end the process.
  pipeline(createReadStream(path), parser).catch(() => undefined);
  try {
    const options = { strings: 'amount', labels: LABELS, missing: [''] } as const;
    return await signCountsAsync(amounts(parser), options);
  } catch (cause) {
    const { message } = cause as Error;
    throw 'lines' in (cause as Error) ? cause : new Error(`Line ${line}: ${message}`, { cause });
  }
}

const [path = '', column = 'amount'] = process.argv.slice(2);
countColumn(path, column.toLowerCase()).then(
  (counts) => {
    console.log(JSON.stringify(counts));
  },
  (error: unknown) => {
    console.error((error as Error).message);
    process.exitCode = 1;
  },
);

// Counts the debits and credits in one column of a CSV file, as banks and spreadsheets save them.
// With --scale it adds them up too. It lists each line that it did not count, and then exits with 1.
//
//   npx tsx examples/csv.ts statement.csv amount ["Your bank's title" ...]
//     [--scale 2] [--decimal-mark ,] [--currency EUR ...]
//
// On a bank statement DR is money going out. On a card bill it is the other way round.

import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { CsvError, parse, type Options } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';
import { createSign, signCountsAsync, sumBySignAsync } from 'exact-sign/strict';
import type { BadRow, SignCounts } from 'exact-sign/strict';

const AMOUNTS = { strings: 'amount', labels: { DR: -1, CR: 1 } } as const;
const DELIMITERS = ['\t', ';', ',', '|'];
const NO_MONEY = /\b(nan|inf|infinity)\b|[∞%‰]/i;
const THOUSANDS_OR_FRACTION = /(?<!\d[.,]?)\d{1,3}[.,]\d{3}(?![.,]?\d|e[-+]?\d)/i;
/**
 * A cell that is nothing but a title marks a total or a balance. No list of them is complete, and a
 * payee may be called Total, so titles on the command line take the place of these.
 */
const USUAL_TITLES = [
  /^((grand |sub-?|transactions )?tota(ls?|le|al)|sum(me)?|total (amount|debits|credits))$/,
  /^((opening|closing|beginning|starting|ending|previous) )?balance$/,
  /^(balance ((brought |carried )?forward|[bc]\/[fd])|saldo( anterior| inicial| final)?)$/,
];

// `trim` would make an error of a quote inside a quoted cell, so `tidy` trims the right side.
const FORMAT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
};

const tidy = (cell: string): string => cell.trim().replace(/^"(.*)"$/, '$1');
const namesIn = (cells: string[]): string[] => cells.map((cell) => tidy(cell).toLowerCase());
const isFilled = (cells: string[]): boolean => cells.some((cell) => tidy(cell) !== '');
const signOrNull = createSign({ ...AMOUNTS, ifExc: [null], nan: 'propagate' });
const isAmount = (cell = ''): boolean => Number.isInteger(signOrNull(tidy(cell)));
const asTitle = (cell: string): string => cell.replace(/[*:]/g, '').trim().toLowerCase();

function isTitle(cell: string, ownTitles: readonly string[]): boolean {
  const title = asTitle(cell);
  if (ownTitles.length === 0) return USUAL_TITLES.some((usual) => usual.test(title));
  return title !== '' && ownTitles.includes(title);
}

async function* decode(path: string, encoding: string): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding);
  for await (const bytes of createReadStream(path))
    yield decoder.decode(bytes as Buffer, { stream: true });
  yield decoder.decode();
}

/** Whether, as UTF-8, more of its characters beyond ASCII are broken than whole. */
async function isLegacy(path: string): Promise<boolean> {
  let balance = 0;
  for await (const text of decode(path, 'utf-8')) {
    for (const [character] of text.matchAll(/\P{ASCII}/gu))
      balance += character === '\ufffd' ? 1 : -1;
  }
  return balance > 0;
}

/** Gives the first part of the file too. */
async function findEncoding(path: string): Promise<[encoding: string, start: string]> {
  const start = Buffer.concat(await createReadStream(path, { end: 65_535 }).toArray());
  const byMark = { fffe: 'utf-16le', feff: 'utf-16be' }[start.toString('hex', 0, 2)];
  const encoding = byMark ?? ((await isLegacy(path)) ? 'windows-1252' : 'utf-8');
  return [encoding, new TextDecoder(encoding).decode(start, { stream: true })];
}

interface Header {
  readonly delimiter: string;
  readonly names: readonly string[];
  /** How many records stand above it: a title, or Excel's line `sep=;`. */
  readonly above: number;
  /** The most cells that a row may have. Some banks end every row with one more delimiter. */
  readonly width: number;
}

/** Of the first lines that name the column, the one with the most cells, under any delimiter. */
function findHeader(start: string, column: string, encoding: string): Header {
  const candidates = DELIMITERS.flatMap((delimiter) => {
    const all = parseAtOnce(start, { ...FORMAT, delimiter, skip_records_with_error: true });
    const records = all.filter(isFilled).slice(0, 50);
    return records.map((cells, above) => {
      const widths = records.slice(above + 1).map(({ length }) => length);
      const width = Math.min(...widths.filter((each) => each >= cells.length));
      return {
        delimiter,
        names: namesIn(cells),
        above,
        width: width < Infinity ? width : cells.length,
      };
    });
  });
  const header = candidates
    .filter(({ names }) => names.includes(column))
    .sort((a, b) => b.names.length - a.names.length)
    .at(0);
  if (start.trim() === '') throw new Error('The file is empty');
  const hint =
    encoding === 'windows-1252' ? '. The file is not in UTF-8, and was read as Windows-1252' : '';
  if (!header) throw new Error(`None of the first 50 lines has a column named "${column}"${hint}`);
  if (header.names.indexOf(column) !== header.names.lastIndexOf(column)) {
    throw new Error(`Several columns are named "${column}"`);
  }
  return header;
}

interface Row {
  /** Where it begins in the file, and the lines that it takes up. */
  readonly line: number;
  readonly lines: readonly string[];
  readonly cells: readonly string[];
  readonly header: Header;
  readonly place: number;
}

function list(line: number, cell: string, why: string): void {
  console.error(`Line ${line}: ${JSON.stringify(cell)}: ${why}`);
}

async function* readRows(path: string, column: string): AsyncGenerator<Row> {
  const [encoding, start] = await findEncoding(path);
  let header = findHeader(start, column, encoding);
  let { above } = header;
  let nextLine = 1;

  // The parser's own count of lines is wrong after a line break in a cell.
  function rowOf(record: string[]): Row | undefined {
    const [line, lines] = [nextLine, record.join(header.delimiter).split(/\r\n?|\n/)];
    nextLine += lines.length;
    if (!isFilled(record)) return undefined;
    const names = namesIn(record);
    const isHeader = names.length > 1 && names.includes(column) && !record.some(isAmount);
    if (above > 0) list(line, lines[0], 'it stands above the header');
    if (above > 0 && isHeader) process.exitCode = 1; // That is a section, and no title.
    if (above-- >= 0) return undefined;
    if (isHeader && names.join() !== header.names.join())
      header = { ...header, names, width: names.length };
    return { line, lines, cells: record.map(tidy), header, place: header.names.indexOf(column) };
  }

  const parser = parse({ ...FORMAT, delimiter: header.delimiter, on_record: rowOf as never });
  // `pipeline` hands an error of the file on to the parser, where `pipe` would end the process.
  pipeline(decode(path, encoding), parser).catch(() => undefined);
  try {
    yield* parser as AsyncIterable<Row>;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new Error(`Line ${nextLine}: ${error.message.split(':')[0]}`, { cause: error });
  }
}

function amountIn({ lines, cells, header, place }: Row, titles: readonly string[]): string {
  const { delimiter, names, width } = header;
  const isRow = (pieces: string[]): boolean =>
    pieces.length >= names.length && [place, place - width].some((i) => isAmount(pieces.at(i)));
  if (lines.length > 1 && lines.filter((line) => isRow(line.split(delimiter))).length > 1) {
    throw new Error('a quote is left open, and has taken in other rows');
  }
  if (cells.length <= place || cells.length > width || cells.slice(names.length).some(Boolean)) {
    throw new Error(`it has ${cells.length} cells, and the header has ${names.length}`);
  }
  const others = cells.filter((_, i) => i !== place);
  const title = others.find((cell) => isTitle(cell, titles));
  if (title) throw new Error(`its cell ${JSON.stringify(title)} marks a total or a balance`);
  if (others.length > 0 && !others.some(Boolean)) {
    throw new Error('its other cells are empty, as in a total or a row of units');
  }
  if (NO_MONEY.test(cells[place])) throw new Error('it is no amount of money');
  return cells[place].trim();
}

function report({ row, reason, cause }: BadRow<Row>): void {
  const extent = row.lines.length > 1 ? ` (to line ${row.line + row.lines.length - 1})` : '';
  list(
    row.line,
    row.cells.at(row.place) ?? '',
    (cause instanceof Error ? cause.message : reason) + extent,
  );
  process.exitCode = 1;
}

async function main(): Promise<void> {
  const { values: flags, positionals } = parseArgs({
    options: {
      scale: { type: 'string' },
      'decimal-mark': { type: 'string' },
      currency: { type: 'string', multiple: true },
    },
    allowPositionals: true,
  });
  const { scale, currency, 'decimal-mark': mark } = flags;
  if (scale === undefined && (mark ?? currency)) throw new Error('For totals, pass --scale too');
  const [path = '', column = 'amount', ...given] = positionals;
  const titles = given.map(asTitle);

  function by(row: Row): string {
    const amount = amountIn(row, titles);
    if (scale === undefined || mark || !THOUSANDS_OR_FRACTION.test(amount)) return amount;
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
  if (result.negative === 0 && result.positive > 0) {
    console.error('No amount is negative. The side, debit or credit, may be in another column.');
  }
}

main().catch((error: unknown) => {
  console.error((error as Error).message);
  process.exitCode = 1;
});

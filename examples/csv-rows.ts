// Finds the rows of a CSV file as banks and spreadsheets save it, for csv.ts: its encoding, its
// delimiter, its header, and the lines that are no payment.

import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { CsvError, parse, type Options } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';
import { createSign } from 'exact-sign/strict';

export const AMOUNTS = { strings: 'amount', labels: { DR: -1, CR: 1 } } as const;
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
  return title !== '' && ownTitles.some((own) => asTitle(own) === title);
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
  /** Its cells as they are written, and in lower case. */
  readonly written: readonly string[];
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
        written: cells.map(tidy),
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

export interface Row {
  /** Where it begins in the file, and the lines that it takes up. */
  readonly line: number;
  readonly lines: readonly string[];
  readonly cells: readonly string[];
  readonly header: Header;
  readonly place: number;
}

export function list(line: number, cell: string, why: string): void {
  console.error(`Line ${line}: ${JSON.stringify(cell)}: ${why}`);
}

export async function* readRows(path: string, column: string): AsyncGenerator<Row> {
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
      header = { ...header, written: record.map(tidy), names, width: names.length };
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

/** Throws if the row is damaged, or is a total. */
export function amountIn(row: Row, titles: readonly string[], isRagged: boolean): string {
  const { lines, cells, header, place } = row;
  const { delimiter, names, width } = header;
  const isRow = (pieces: string[]): boolean =>
    pieces.length >= names.length && [place, place - width].some((i) => isAmount(pieces.at(i)));
  if (lines.length > 1 && lines.filter((line) => isRow(line.split(delimiter))).length > 1) {
    throw new Error('a quote is left open, and has taken in other rows');
  }
  const misfit = `it has ${cells.length} cells, and the header has ${names.length}`;
  if (cells.length <= place || cells.slice(names.length).some(Boolean)) throw new Error(misfit);
  if (cells.length > width && !isRagged) {
    throw new Error(`${misfit}. If no delimiter in a cell has shifted it, pass --ragged`);
  }
  const others = cells.filter((_, i) => i !== place);
  const title = others.find((cell) => isTitle(cell, titles));
  if (title) throw new Error(`its cell ${JSON.stringify(title)} marks a total or a balance`);
  if (others.length > 0 && !others.some(Boolean)) {
    throw new Error('its other cells are empty, as in a total or a row of units');
  }
  return cells[place].trim();
}

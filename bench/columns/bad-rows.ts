// A million amounts as text, of which one in a hundred is bad.

import type { BadRow, SignCountsOptions } from '../../lib/entries';
import { textVector } from './arrow';
import { forEntries, loadEntry, type Api, type Group, type Work } from '../case';
import { ledgerInDuckDb } from '../duckdb';
import { flattened, randomAmounts, seededRandom } from '../inputs';

const ROWS = 1e6;
const DECIMAL = { strings: 'decimal' } as const;

/** Ways in which a cell goes wrong. DuckDB's cast refuses each of them too. */
const FAULTS: ((text: string) => string)[] = [
  (text) => text.replace(/\d(?=\d?$)/, 'O'),
  (text) => text.replace('.', ','),
  (text) => `${text} DR`,
  (text) => `$${text}`,
  (text) => `${text}.5`,
  () => 'N/A',
];

const clean = (): string[] => randomAmounts(ROWS);

export function spoilt(share: number, faults = FAULTS, texts = clean()): string[] {
  const random = seededRandom();
  random(); // Or else a row's sign would decide whether it is bad.
  const spoil = (text: string): string => faults[Math.floor(random() * faults.length)](text);
  return flattened(texts.map((text) => (random() < share ? spoil(text) : text)));
}

const dirty = (): string[] => spoilt(0.01);
const inArrow = (texts: string[]): Iterable<unknown> & object => textVector(texts, false);

function counting(api: Api, column: Iterable<unknown> & object, options: SignCountsOptions): Work {
  return { items: ROWS, run: () => api.signCounts(column, options) };
}

const sumOf = (indexes: readonly number[]): number => indexes.reduce((sum, i) => sum + i, 0);

function listing({ signCounts }: Api, column: Iterable<unknown> & object): Work {
  let rejects: BadRow[] = [];
  const run = (): unknown => {
    rejects = [];
    return signCounts(column, { ...DECIMAL, invalid: (bad) => rejects.push(bad) });
  };
  return { items: ROWS, run, digest: () => sumOf(rejects.map(({ index }) => index)) };
}

/** The text is in DuckDB's own table already. It only lists the rows, with no counts or reasons. */
async function listingByDuckDb(): Promise<Work> {
  const database = await ledgerInDuckDb(dirty());
  const query = 'SELECT id, amount FROM ledger WHERE try_cast(amount AS DECIMAL(18, 2)) IS NULL';
  let rejects: unknown[][] = [];
  const run = async (): Promise<void> => {
    rejects = (await database.runAndReadAll(query)).getRows();
  };
  return {
    items: ROWS,
    run,
    isAsync: true,
    digest: () => sumOf(rejects.map(([id]) => Number(id))),
  };
}

interface Row {
  id: number;
  amount: string;
}

type Groups = Record<'negative' | 'zero' | 'positive' | 'invalid', Row[]>;

function grouping(group: (rows: Row[]) => Groups): Work {
  const rows = dirty().map((amount, id) => ({ id, amount }));
  const digest = (): number => {
    const { negative, zero, invalid } = group(rows);
    return negative.length + 7 * zero.length + sumOf(invalid.map(({ id }) => id));
  };
  return { items: ROWS, run: () => group(rows), digest };
}

function groupByHand(rows: Row[]): Groups {
  const groups: Groups = { negative: [], zero: [], positive: [], invalid: [] };
  for (const row of rows) {
    const amount = /^[-+]?(?:\d+\.?\d*|\.\d+)$/.test(row.amount) ? Number(row.amount) : NaN;
    if (amount < 0) groups.negative.push(row);
    else if (amount > 0) groups.positive.push(row);
    else (amount === 0 ? groups.zero : groups.invalid).push(row);
  }
  return groups;
}

/** Against the strict entry, which `work` has another job for. */
function againstOurselves(name: string, work: (api: Api) => Work, other: typeof work): Group {
  return { [name]: () => work(loadEntry('strict')), strict: () => other(loadEntry('strict')) };
}

const inBothForms = (name: string, group: (form: typeof inArrow) => Group): [string, Group][] => [
  [`${name}, Arrow`, group(inArrow)],
  [`${name}, Array`, group((texts) => texts)],
];

export const dirtyGroups: Record<string, Group> = {
  'dirty: counts and rejects, Arrow': {
    "DuckDB's `try_cast`": listingByDuckDb,
    ...forEntries((api) => listing(api, inArrow(dirty())), ['strict', 'pure'], []),
  },
  'dirty: counts and rejects, Array against DuckDB': {
    "DuckDB's `try_cast`": listingByDuckDb,
    ...forEntries((api) => listing(api, dirty()), ['strict', 'pure'], []),
  },
  'dirty: counts and rejects, Array': againstOurselves(
    "`invalid: 'code'`",
    (api) => counting(api, dirty(), { ...DECIMAL, invalid: 'code' }),
    (api) => listing(api, dirty()),
  ),
  'dirty: `groupBySign`': {
    'a loop with a regular expression': () => grouping(groupByHand),
    ...forEntries(
      ({ groupBySign }) =>
        grouping((rows) => groupBySign(rows, { ...DECIMAL, by: 'amount', invalid: 'code' })),
      ['strict', 'pure'],
      [],
    ),
  },
  'dirty: a tenth missing, Arrow': againstOurselves(
    'the clean column',
    (api) => counting(api, inArrow(clean()), DECIMAL),
    (api) => counting(api, inArrow(spoilt(0.1, [() => ''])), { ...DECIMAL, missing: [''] }),
  ),
  ...Object.fromEntries([
    ...inBothForms('clean: with a function in `invalid`', (form) =>
      againstOurselves(
        'no function',
        (api) => counting(api, form(clean()), DECIMAL),
        (api) => listing(api, form(clean())),
      ),
    ),
  ]),
};

// Amounts and durations as text, in an Array and in Arrow.

import { allLocales } from '../../scripts/locales';
import type { SignCountsOptions } from '../../lib/entries';
import { getLoop, textVector } from '../columns/arrow';
import { codesWork, forEntries, loadEntry, type Group, type Work } from '../case';
import { flattened, randomAmounts, seededRandom } from '../inputs';
import { callEach } from '../analyzer/values';
import { warmed } from '../values';

const LOCALES = 8;
const [ARRAY_ROWS, ARROW_ROWS, DISTINCT] = [2 ** 17, 1e6, 2 ** 16];
const AMOUNT = { strings: 'amount' } as const;
const LABELLED = { ...AMOUNT, labels: { DR: -1, CR: 1 } };

/** It misreads many of these texts, so only its time is compared. */
const usersLine = (text: string): number => Math.sign(Number(text.replace(/[^\d.-]/g, '')));
const timeOnly = ({ run, items }: Work): Work => ({ run, items });

const repeated = (texts: string[], length: number): string[] =>
  Array.from({ length }, (_, i) => texts[i % texts.length]);

function inArray(
  texts: () => string[],
  options: SignCountsOptions,
  ...more: [string, SignCountsOptions][]
): Group {
  const rows = (): string[] => repeated(flattened(texts()), ARRAY_ROWS);
  return {
    '`replace` and `Number`': () => timeOnly(callEach(rows(), usersLine)),
    ...forEntries((api) => codesWork(warmed(api), rows(), options), ['default']),
    ...Object.fromEntries(
      more.map(([name, other]) => [
        name,
        () => codesWork(warmed(loadEntry('default')), rows(), other),
      ]),
    ),
  };
}

function inArrow(texts: () => string[], options: SignCountsOptions, rows = ARROW_ROWS): Group {
  const vector = (length: number): ReturnType<typeof textVector> =>
    textVector(repeated(texts(), length), false);
  return {
    '`get(i)`, `replace`, `Number`': () => timeOnly(getLoop(vector(DISTINCT), usersLine)),
    ...forEntries((api) => codesWork(api, vector(rows), options), ['default', 'pure']),
  };
}

/** Listing the locales takes seconds, so the processes of the cases are told the choice. */
function chosenLocales(): string[] {
  const random = seededRandom();
  const choose = (all: string[]): string[] =>
    Array.from({ length: LOCALES }, () => all[Math.floor(random() * all.length)]);
  return (process.env.BENCH_LOCALES ??= choose(allLocales()).join()).split(',');
}

function pricesIn(locale: string): () => string[] {
  return () => {
    const { region = '' } = new Intl.Locale(locale).maximize();
    const currency =
      Intl.supportedValuesOf('currency').findLast((code) => code.startsWith(region)) ?? 'EUR';
    const format = new Intl.NumberFormat(locale, { style: 'currency', currency });
    return randomAmounts(DISTINCT).map((text) => format.format(Number(text)));
  };
}

const mapped = (write: (amount: number, i: number) => string) => (): string[] =>
  randomAmounts(DISTINCT).map((text, i) => write(Number(text), i));

const statement = mapped((x) => `${Math.abs(x).toFixed(2)} ${x < 0 ? 'DR' : 'CR'}`);
const twoDigits = (x: number): string => String(Math.floor(Math.abs(x)) % 60).padStart(2, '0');
const clocks = mapped(
  (x) => `${x < 0 ? '-' : ''}${twoDigits(x / 3600)}:${twoDigits(x / 60)}:${twoDigits(x)}`,
);
const isoDurations = mapped(
  (x) => `${x < 0 ? '-' : ''}PT${+twoDigits(x / 3600)}H${+twoDigits(x / 60)}M${+twoDigits(x)}S`,
);
const blanks = mapped((x) => (x < 0 ? '' : 'n/a'));
const unrepeated = mapped(
  (x, i) => `${x} ${i.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[+digit])}`,
);

// Arabic digits and direction marks make the longest rows of any locale.
const locales = [...chosenLocales(), 'ar-EG'];

export const localeGroups: Record<string, Group> = Object.fromEntries([
  ...locales.map((locale) => [
    `Array, prices in ${locale}`,
    inArray(pricesIn(locale), AMOUNT, ['`labels`', LABELLED]),
  ]),
  ['Array, `12.50 DR`', inArray(statement, LABELLED)],
  ['Array, blanks and `n/a`', inArray(blanks, AMOUNT)],
  ['Array, shapes that never repeat', inArray(unrepeated, AMOUNT)],
  ...locales.map((locale) => [`Utf8, prices in ${locale}`, inArrow(pricesIn(locale), AMOUNT)]),
  ['Utf8, `12.50 DR`', inArrow(statement, LABELLED)],
  ['Utf8, `-01:30:05`', inArrow(clocks, { strings: 'duration' })],
  ['Utf8, `-PT1H30M5S`', inArrow(isoDurations, { strings: 'duration' })],
  ['Utf8, blanks and `n/a`', inArrow(blanks, AMOUNT)],
  ['Utf8, shapes that never repeat', inArrow(unrepeated, AMOUNT, DISTINCT)],
]) as Record<string, Group>;

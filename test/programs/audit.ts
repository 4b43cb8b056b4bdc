// Prints the files of lib/ that have a function that runs in each job of the audit page.

import { readFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Utf8, vectorFromArray } from 'apache-arrow';
import Decimal from 'decimal.js';
import { load } from '../support/entries';

class Balance {
  isZero() {
    return false;
  }
  isNegative() {
    return true;
  }
  isPositive() {
    return false;
  }
}
const OBJECTS = [
  new Balance(),
  { compareTo: (n) => 5 - n },
  { [Symbol.for('exact-sign.sign')]: () => 5 },
];

const texts = (good) => Array.from({ length: 2000 }, (_, i) => (i === 70 ? '1 x' : good));
const rows = (good) => texts(good).map((amount) => ({ amount }));
const CENTS = { strings: 'decimal', scale: 2, invalid: () => undefined };
const MONEY = { ...CENTS, strings: 'amount', decimalMark: '.', currency: '$', labels: { DR: -1 } };

/** By the heading under which the page traces it. */
const JOBS = {
  'The sign of an object'({ sign }) {
    for (const x of OBJECTS) for (let i = 0; i < 40; i++) sign(x);
    sign(new Decimal(5));
  },
  'The total of rows': ({ sumBySign }) => sumBySign(rows('-12.50'), { ...CENTS, by: 'amount' }),
  'Amounts as people write them': ({ sumBySign }) =>
    sumBySign(rows('($1,234.50)'), { ...MONEY, by: 'amount' }),
  'An Arrow column': ({ sumBySign }) =>
    sumBySign(vectorFromArray(texts('-12.50'), new Utf8()), CENTS),
};

/** dist/ has each file of lib/ under a comment with its path. */
function sourcesOf({ url, functions }) {
  const code = readFileSync(fileURLToPath(url), 'utf8');
  const parts = [...code.matchAll(/^\/\/ lib\/(.*)$/gm)];
  return functions
    .filter(({ ranges }) => ranges[0].count > 0)
    .map(({ ranges }) => parts.findLast(({ index }) => index < ranges[0].startOffset)?.[1]);
}

async function main() {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true });
  const api = load('exact-sign/strict');
  const dist = dirname(load.resolve('exact-sign/strict'));
  const isOurs = ({ url }) => url.startsWith('file:') && dirname(fileURLToPath(url)) === dist;
  const ran = {};
  for (const [name, job] of Object.entries(JOBS)) {
    await session.post('Profiler.takePreciseCoverage'); // This resets the counts.
    job(api);
    const { result } = await session.post('Profiler.takePreciseCoverage');
    ran[name] = [...new Set(result.filter(isOurs).flatMap(sourcesOf))].sort();
  }
  console.log(JSON.stringify(ran));
}

main();

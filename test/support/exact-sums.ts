// An oracle for amounts of a declared scale, in bigint. It shares no code with the package.

/** The units of a plain decimal, or undefined if it is none or does not fit. */
export function unitsOf(text, { scale, precision = 38, strings }) {
  const match = /^([-+]?)(\d*)(?:\.(\d*))?(?:[eE]([-+]?\d+))?$/.exec(text);
  if (!match || (match[4] && strings !== true)) return undefined;
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  if (whole + fraction === '') return undefined;
  const shift = BigInt(exponent) + BigInt(scale - fraction.length);
  const [top, bottom] = shift < 0n ? [1n, 10n ** -shift] : [10n ** shift, 1n];
  const scaled = BigInt(whole + fraction) * top;
  if (scaled % bottom !== 0n || scaled / bottom >= 10n ** BigInt(precision)) return undefined;
  return (sign === '-' ? -scaled : scaled) / bottom;
}

export function textOf(units, scale) {
  const [size, one] = [units < 0n ? -units : units, 10n ** BigInt(scale)];
  const fraction = String(one + (size % one)).slice(1);
  return `${units < 0n ? '-' : ''}${size / one}${fraction && '.'}${fraction}`;
}

/** `texts` are the amounts as plain decimals, or null. Gives the sums, the codes and the bad rows. */
export function expectedOf(texts, options) {
  const totals = { negative: 0n, zero: 0n, positive: 0n };
  const counts = { negative: 0, zero: 0, positive: 0, missing: 0, invalid: 0 };
  const badIndexes = [];
  const codes = Int8Array.from(texts, (text, index) => {
    const isMissing = text === null || options.missing?.includes(text);
    const units = isMissing ? undefined : unitsOf(text, options);
    if (units === undefined) {
      counts[isMissing ? 'missing' : 'invalid']++;
      if (!isMissing) badIndexes.push(index);
      return -2;
    }
    const side = units < 0n ? 'negative' : units > 0n ? 'positive' : 'zero';
    counts[side]++;
    totals[side] += units;
    return Math.sign(Number(units));
  });
  const [negative, positive, net] = [
    totals.negative,
    totals.positive,
    totals.negative + totals.positive,
  ].map((units) => textOf(units, options.scale));
  return { sums: { negative, positive, net, counts }, codes, badIndexes };
}

const JUNK = [
  '',
  ' ',
  '-',
  '+',
  '.',
  '-.',
  'N/A',
  '—',
  'NaN',
  '1e2',
  '-1E-2',
  '0e-99',
  '5e',
  '1.2.3',
  '--5',
  '5-',
  '/',
  ':',
  '٥',
  '5\0',
  '€5',
];

/** Decimals of every length, with digits at each side of both limits, and some that are spoilt. */
export function randomDecimals(random, count, { scale, precision = 38 }) {
  const pick = (choices) => choices[random(choices.length)];
  const digits = (length, pool) => Array.from({ length }, () => pick(pool)).join('');
  const near = (limit) =>
    Math.max(
      0,
      pick([random(limit + 1), random(Math.min(limit, 9) + 1), limit, limit, limit + +!random(5)]),
    );
  const zeros = () => '0'.repeat(pick([0, 0, 0, 0, 0, 1, random(36)]));
  const decimal = () => {
    const pool = pick(['0123456789', '0123456789', '9', '0', '00001']);
    const fraction = random(5) ? `.${digits(near(scale), pool)}${zeros()}` : '';
    return (
      pick(['', '', '-', '-', '+']) + zeros() + digits(near(precision - scale), pool) + fraction
    );
  };
  const spoilt = (text, at = random(text.length + 1)) =>
    text.slice(0, at) + pick('.,-+ /:Oé') + text.slice(at);
  const makers = [
    ...Array(20).fill(decimal),
    () => null,
    () => pick(JUNK),
    () => spoilt(decimal()),
  ];
  return Array.from({ length: count }, () => pick(makers)());
}

/** Integers of so many bits: small ones, and ones next to each power of two and of ten. */
export function randomIntegers(random, count, bits, isSigned) {
  const draw = () => {
    const power = [
      2n ** BigInt(random(bits + 1)),
      10n ** BigInt(random(1 + Math.floor(bits * 0.31))),
    ];
    const size = [BigInt(random(1000)) * 100n, BigInt(random(2e9)), ...power][random(4)];
    const integer = (size + BigInt([0, 0, 0, 1, -1][random(5)])) * (random(2) ? 1n : -1n);
    return isSigned ? BigInt.asIntN(bits, integer) : BigInt.asUintN(bits, integer);
  };
  return Array.from({ length: count }, () => (random(25) ? draw() : null));
}

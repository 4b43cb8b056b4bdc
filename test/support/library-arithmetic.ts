// How each library adds and multiplies. Each takes a release of it, so that old and new share this.

const method =
  (name, wrap = (other) => other) =>
  (x, ...others) =>
    x[name](...others.map((other) => wrap(other)));

/** The names of its methods, in this order. `-` stands for one that it lacks. */
function named(names, units, more = {}) {
  const [add, sub, neg, times] = names.split(' ').map((name, i) => {
    if (name === '-') return undefined;
    return method(name, i === 3 ? more.factor : undefined);
  });
  return { units, add, sub, neg, times, isStrict: true, ...more };
}

const whole = (make) => [[make, 1]];
const tiny = (make) => [
  [(n) => make(`${n}e-402`), 1],
  [(n) => make(`${n}e-400`), 100],
];
const cents = (make) => [
  [(n) => make((n / 100).toFixed(2)), 1],
  [(n) => make(String(n)), 100],
];
const SMALL = [0, 1, 2, 7, 12, 100, 1000];
const LENIENT = { isStrict: false };

export const decimal = (Type) =>
  named(
    'plus minus - times',
    tiny((text) => new Type(text)),
    {
      steps: [
        [(x) => x.abs(), (n) => (n < 0n ? -n : n)],
        [(x) => x.mod(x.abs().plus(1)), (n) => n],
        [(x) => x.minus(x), () => 0n],
      ],
    },
  );

export const bn = (BN) =>
  named(
    'add sub neg mul',
    whole((n) => new BN(String(n))),
    {
      factor: (n) => new BN(n),
      // These leave a zero with which older releases calculate wrongly.
      lastSteps: [
        [(x) => x.muln(0), () => 0n],
        [(x) => x.abs().maskn(0), () => 0n],
      ],
      steps: [
        [(x) => x.abs().maskn(27), (n) => BigInt.asUintN(27, n < 0n ? -n : n)],
        [(x) => x.abs().xor(x.abs()), () => 0n],
        [(x) => x.abs().shrn(40), (n) => (n < 0n ? -n : n) >> 40n],
        [(x) => x.divn(2 ** 25), (n) => n / 2n ** 25n],
        [(x) => x.mod(new BN(2 ** 26)), (n) => n % 2n ** 26n],
        [(x) => x.abs().setn(60, false), (n) => (n < 0n ? -n : n)],
        [(x) => x.toTwos(78).fromTwos(78), (n) => n],
      ],
    },
  );

export const long = (Long, more?) =>
  named(
    'add subtract negate multiply',
    whole((n) => Long.fromNumber(n)),
    { factor: (n) => Long.fromNumber(n), ...more },
  );

export const jsbi = (JSBI) => ({
  units: whole(JSBI.BigInt),
  add: JSBI.add,
  sub: JSBI.subtract,
  neg: JSBI.unaryMinus,
  times: (x, n) => JSBI.multiply(x, JSBI.BigInt(n)),
  steps: [
    [(x) => JSBI.divide(x, JSBI.BigInt(2 ** 31)), (n) => n / 2n ** 31n],
    [(x) => JSBI.remainder(x, JSBI.BigInt(4)), (n) => n % 4n],
    [(x) => JSBI.asIntN(31, x), (n) => BigInt.asIntN(31, n)],
  ],
  isStrict: true,
});

export const fraction = (Fraction) =>
  named(
    'add sub neg mul',
    [
      [(n) => new Fraction(n, 21), 1],
      [(n) => new Fraction(n, -3), -7],
    ],
    {
      steps: [[(x) => x.div(-5), (n) => -n]],
    },
  );

export const mathUnit = (math, number = (n) => n) => ({
  units: [
    [(n) => math.unit(number(n), 's'), 1],
    [(n) => math.unit(number(n), 'h'), 3600],
  ],
  add: math.add,
  sub: math.subtract,
  neg: math.unaryMinus,
  times: (x, n) => math.multiply(x, number(n)),
  isStrict: true,
});

export const ethersBigNumber = ({ BigNumber }) => named('add sub - mul', whole(BigNumber.from));

export const fixedNumber = ({ FixedNumber }) =>
  named(
    'addUnsafe subUnsafe - mulUnsafe',
    cents((text) => FixedNumber.fromString(text)),
    {
      factor: (n) => FixedNumber.fromString(String(n)),
    },
  );

export const currencyJs = (currency) =>
  named(
    'add subtract - multiply',
    cents((text) => currency(text)),
  );

export const neo4jInteger = ({ int }) =>
  named(
    'add subtract negate multiply',
    whole((n) => int(n)),
  );

export const jsBigDecimal = (Type) =>
  named(
    'add subtract negate multiply',
    cents((text) => new Type(text)),
    { ...LENIENT, factor: (n) => new Type(n) },
  );

export const cosmjsDecimal = ({ Decimal, Uint32 }) =>
  named(
    'plus minus - multiply',
    cents((text) => Decimal.fromUserInput(text, 18)),
    {
      ...LENIENT,
      factor: (n) => new Uint32(n),
      isUnsigned: true,
    },
  );

export const uniswapFraction = ({ Fraction }) =>
  named(
    'add subtract - multiply',
    [
      [(n) => new Fraction(n, 21), 1],
      [(n) => new Fraction(n, -3), -7],
    ],
    {
      ...LENIENT,
      steps: [[(x) => x.divide(-5), (n) => -n]],
    },
  );

const clock = (make) => [
  [(n) => make('milliseconds', n), 1],
  [(n) => make('hours', n), 3.6e6],
  [(n) => make('days', n), 8.64e7],
];
const ON_A_CLOCK = { sizes: [0, 1, 1, 24, 48, 3.6e6] };

export const luxon = ({ Duration }) =>
  named(
    'plus minus negate -',
    clock((unit, n) => Duration.fromObject({ [unit]: n })),
    ON_A_CLOCK,
  );

export const luxonCalendar = ({ Duration }) => ({
  make: (parts) => Duration.fromObject(parts),
  add: (a, b) => a.plus(b),
  inMilliseconds: (x) => x.as('milliseconds'),
});

export const moment = ({ duration }) => ({
  ...ON_A_CLOCK,
  units: clock((unit, n) => duration(n, unit)),
  add: (a, b) => a.clone().add(b),
  sub: (a, b) => a.clone().subtract(b),
  isStrict: true,
});

export const momentCalendar = ({ duration }) => ({
  make: (parts) => duration(parts),
  add: (a, b) => a.add(b),
  inMilliseconds: (x) => x.asMilliseconds(),
});

export const temporal = ({ Temporal }) =>
  named(
    'add subtract negated -',
    clock((unit, n) => Temporal.Duration.from({ [unit]: n })),
    ON_A_CLOCK,
  );

export const jodaDuration = ({ Duration }) =>
  named(
    'plus minus negated multipliedBy',
    [
      [Duration.ofMillis, 1],
      [Duration.ofHours, 3.6e6],
    ],
    { ...LENIENT, sizes: [...SMALL, 3.6e6] },
  );

export const bigdecimalJs = ({ Big }) => named('add subtract negate multiply', tiny(Big));

export const bigintMoney = ({ Money }) =>
  named(
    'add subtract - multiply',
    cents((text) => new Money(text, 'USD')),
  );

export const cassandraDecimal = ({ BigDecimal }) =>
  named('add subtract - -', cents(BigDecimal.fromString), LENIENT);

export const quantities = (Qty) =>
  named(
    'add sub - mul',
    [
      [(n) => Qty(n, 's'), 1],
      [(n) => Qty(n, 'h'), 3600],
    ],
    { sizes: SMALL },
  );

export const unitmath = (unit) =>
  named(
    'add sub - mul',
    [
      [(n) => unit(n, 's'), 1],
      [(n) => unit(n, 'h'), 3600],
    ],
    { ...LENIENT, sizes: SMALL },
  );

export const safeUnits = ({ Measure, seconds, hours }) =>
  named(
    'plus minus negate scale',
    [
      [(n) => Measure.of(n, seconds), 1],
      [(n) => Measure.of(n, hours), 3600],
    ],
    LENIENT,
  );

/** It rounds when it adds two units, so they are converted only at the end. */
export const tsUnits = ({ meters, kilometers }) =>
  named('plus minus - times', whole(meters), {
    ...LENIENT,
    steps: [[(x) => x.in(kilometers), (n) => n]],
  });

export const dinero = ({ dinero: make, add, subtract, multiply, USD }, amount = Number) => ({
  units: [
    [(n) => make({ amount: amount(n), currency: USD, scale: amount(4) }), 1],
    [(n) => make({ amount: amount(n), currency: USD }), 100],
  ],
  add,
  sub: subtract,
  times: (x, n) => multiply(x, amount(n)),
  isStrict: true,
});

export const effectDecimal = ({ BigDecimal: { make, sum, subtract, negate, multiply } }) => ({
  units: [
    [(n) => make(BigInt(n), 402), 1],
    [(n) => make(BigInt(n), 400), 100],
  ],
  add: sum,
  sub: subtract,
  neg: negate,
  times: (x, n) => multiply(x, make(BigInt(n), 0)),
  ...LENIENT,
});

export const effectDuration = (
  { Duration: { nanos, millis, sum, subtract, times } },
  isUnsigned?,
) => ({
  units: [
    [(n) => nanos(BigInt(n)), 1],
    [millis, 1e6],
  ],
  add: sum,
  sub: subtract,
  times,
  isUnsigned,
  isStrict: true,
});

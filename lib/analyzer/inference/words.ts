// Every word that inference goes by.

import { UNITS, type Unit } from '../../core/duration';

export const enum Meaning {
  Unknown,
  Whole,
  Number,
  Duration,
  /** Probably no quantity. Nothing is inferred, but the value's own methods still count. */
  Doubtful,
  PointInTime,
  Identifier,
}

export const FILLER = /( (value|impl|wrapper|type|object|class))+$/;
export const MACHINE_INTEGER = /^_?[iu](8|16|32|64|128|256)$/i;
/** The last word that means anything decides: a TokenAmount is an amount, and an AmountId is not. */
export const ENDINGS: readonly [Meaning, RegExp][] = [
  [
    Meaning.PointInTime,
    / (timestamp|instant|(?<! to )date|date ?time|(local|plain|offset) time|time of day)$/,
  ],
  [
    Meaning.Identifier,
    / (id|oid|uid|uuid|ulid|guid|snowflake|hash|digest|address|version|sem ?ver)$/,
  ],
  [Meaning.Duration, / (duration|interval|period|time ?(span|delta)|interval (year|day) \w+)$/],
  [Meaning.Whole, / (u?int|integer|u?long|bigint)$/],
  [
    Meaning.Number,
    / (dec|decimal|numeric|double|float|real|fixed( point)?|fraction|rational|ratio|percent(age)?)$/,
  ],
  [Meaning.Number, / (money|amount|price|coin|quantity|measure)$/],
  // A PhoneNumber is not one.
  [Meaning.Number, /(^| big| json| exact| lossless| wrapped| safe| raw) (number|num)$/],
  [
    Meaning.Doubtful,
    / (time|year|month|week|day|epoch|clock|key|code|ip|ipv|port|token|cursor|lsn)$/,
  ],
  [
    Meaning.Doubtful,
    / (number|point|vec|vector|matrix|colou?r|range|enum|status|flags?|bits|set|row|record)$/,
  ],
  [Meaning.Doubtful, / (ref|signal|box|error|temperature|celsius|fahrenheit)$/],
  [Meaning.Doubtful, / (string|text|symbol|name)$/],
];

export const UNIT_BY_NAME = new Map<string, Unit>([
  ...Object.entries(UNITS),
  ['secs', UNITS.seconds],
  ['millis', UNITS.milliseconds],
  ['ms', UNITS.milliseconds],
  ['micros', UNITS.microseconds],
  ['nanos', UNITS.nanoseconds],
  ['fseconds', UNITS.nanoseconds], // Oracle's fraction of a second
]);
export const TELLTALES = ['years', 'months', 'weeks', 'days', 'negative'];

/** Reactive boxes and promises hold a number for now, but are not one. */
export const BOX_METHODS = ['subscribe', 'peek', 'then'];
export const ROW_KEYS = ['id', '_id'];
export const ARITHMETIC = [
  ['add', 'plus'],
  ['sub', 'subtract', 'minus'],
  ['mul', 'multiply', 'times', 'multipliedBy', 'scale'],
];

export const SCALE = /^(scale|exp|exponent|decimals|decimalplaces|fractionaldigits|dp)$/;
/** These describe an amount, or repeat it, and cannot change its sign. */
export const DESCRIPTION =
  /^(precision|width|bits|bitlength|base(scalar)?|radix|signature|type|typename)$/;
export const DESCRIPTION_PART = /^(currency|unit|denom$|symbol$|input$)|lazy|cache|rounding|hash/;
export const NEGATIVE_FLAG = /^(is)?(neg|negative|minus|negated|inverted|invert)$/;
/** These can change the sign, in a way that differs between libraries. */
export const OTHER_FLAG = /^(s|sign|signum|factor|direction|side|(is)?(positive|debit|credit))$/;
export const SPECIAL_FLAG = /^(is)?(nan|inf|infinite|infinity|null|invalid)$/;

export const NUMERATOR = /^(numerator|numer|num)$/;
export const DENOMINATOR = /^(denominator|denom|den)$/;

export const EXACT = [
  'signum',
  'toBigNumber',
  'toDecimal',
  'toDec',
  'decimalValue',
  'toBig',
  'toBN',
];
export const TO_WHOLE = ['toBigInt', 'toBigint', 'bigIntValue'];
export const TO_FLOAT = ['toNumber', 'toDouble', 'toFloat', 'numberValue', 'asNumber'];
/** A point in time has no such method, whereas it may have `toMillis`. */
export const OF_DURATION_ONLY = ['asMilliseconds', 'totalMilliseconds'];
export const OF_DURATION = [
  'toNanos',
  'toMillis',
  'toMilliseconds',
  ...OF_DURATION_ONLY,
  'toSeconds',
];
export const OF_WRAPPER = ['getValue', 'getAmount'];

export const TO_DATE = ['getTime', 'toDate', 'toJSDate', 'toStandardDate'];
export const CALENDAR = ['year', 'month', 'day'];

/** Names that only the digits of a scaled number have. */
export const DIGITS = /^(unscaled(value)?|intval|coefficient|mantissa|significand|atomics)$/;
export const AMOUNT = /^((raw|base|big|int|bigint|number|decimal|string)?val(ue)?|v|data|raw)$/;
export const NUMERIC =
  /^(amount|cents|scalar|quantity|number|num|decimal|double|float|int|bigint|long)$/;
/** A class may keep its amount private, behind one of these. */
export const GETTERS = ['value', 'amount'];
/** Failing those, a class that is named as a number may keep only its numeral. */
export const TEXTS = ['string', 'text', 'literal'];

export const SCALE_WITH_OFFSET =
  /^(<temp-[CF]>|(\u00b0|\u00ba|deg|temp)? ?[CF]|\u2103|\u2109|Cel|\[degF\])$|celsius|fahrenheit/i;

// Every word that inference goes by. A field's name is matched in lower case, with no _ or $.

import { TIME_UNITS, type TimeUnit } from '../../core/duration';

// The names of classes

export const enum Meaning {
  Unknown,
  Whole,
  Number,
  Duration,
  /** Probably no quantity. Little is inferred, but the value's own methods still count. */
  Doubtful,
  PointInTime,
  Identifier,
}

export const FILLER = /( (value|impl|wrapper|type|object|class))+$/;
export const MACHINE_INTEGER = /^_?[iu](8|16|32|64|128|256)$/i;
export const UNSIGNED = /^_?u(int|long|\d)|unsigned/i;

/** What follows one of these only qualifies the name: a FeePerAddress is a fee. */
export const PREPOSITION = / (per|at|by|for|from|in|of|on|to|until|till|since|before|after|with) /;
/** But no quantity is named by a verb: a CreatedAtDate is a date, and a ShipToAddress an address. */
export const VERB =
  /^ (\w*[^e]ed|valid|sent|paid|due|as|ship|bill|reply|expires|starts|ends|point)$/;

/** The last word that means anything decides: a TokenAmount is an amount, and an AmountId is not. */
export const ENDINGS: readonly [Meaning, RegExp][] = [
  [
    Meaning.PointInTime,
    / (timestamp|instant|date|date ?time|(local|plain|offset) time|time of day)$/,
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

/** Types that have no sign of their own. 'long' is a side, and 'refund amount' has one. */
export const NUMBER_TYPE =
  /^(?!.* (neg|minus)).* (u?int|integer|bigint|decimal|numeric|number|double|float|fraction|rational|duration|interval)$/;
export const QUANTITY_TYPE = /^ (money|amount|price|quantity|measure|unit|percent(age)?)$/;

// What shows that a value is, or is not, a quantity

/** Reactive boxes hold a number for now, what is before or after is a time, and so on. */
export const METHODS_OF_OTHERS = ['subscribe', 'peek', 'isBefore', 'isAfter', 'dot'];
export const RECORD_KEYS = ['id', '_id'];
export const CALENDAR = ['year', 'month', 'day'];
export const SIGN_PREDICATES = ['isNegative', 'isPositive'];
export const ARITHMETIC = [
  ['add', 'plus'],
  ['sub', 'subtract', 'minus'],
  ['mul', 'multiply', 'times', 'multipliedBy', 'scale'],
];

// Conversions

export const TO_EXACT = [
  ...['signum', 'signedAmount', 'signedValue', 'getSignedAmount', 'getSignedValue'],
  ...['toBigNumber', 'toDecimal', 'toDec', 'decimalValue', 'toBig', 'toBN'],
];
export const TO_WHOLE = ['toBigInt', 'toBigint', 'bigIntValue'];
export const TO_FLOAT = ['toNumber', 'toDouble', 'toFloat', 'numberValue', 'asNumber'];
/** With the language's own conversions. */
export const ALL_TO_FLOAT = [...TO_FLOAT, Symbol.toPrimitive, 'valueOf'];
/** A point in time has no such method, whereas it may have `toMillis`. */
export const OF_DURATION_ONLY = ['asMilliseconds', 'totalMilliseconds'];
export const OF_DURATION = [
  'toNanos',
  'toMillis',
  'toMilliseconds',
  ...OF_DURATION_ONLY,
  'toSeconds',
];

// The fields that hold an amount

export const AMOUNT_GETTERS = ['amount', 'value', 'getAmount', 'getValue'];
/** Names that only the digits of a scaled number have. */
export const DIGITS = /^(unscaled(value)?|intval|coefficient|mantissa|significand|atomics)$/;
export const AMOUNT =
  /^((raw|base|big|int|bigint|number|decimal|string)?val(ue)?|v|raw|amount|cents|scalar|decimal|double|float|bigint)$/;
/** An amount in a class that is a quantity. Elsewhere it may be an account's number, or a count. */
export const AMOUNT_OF_A_QUANTITY = /^(number|num|data|int|long|quantity)$/;
/** Where a class that is named as a number may keep its numeral, if it has no other amount. */
export const NUMERAL = /^(string|text|literal)$/;
export const NUMERATOR = /^(numerator|numer|num)$/;
export const DENOMINATOR = /^(denominator|denom|den)$/;

export const UNIT_BY_NAME = new Map<string, TimeUnit>([
  ...Object.entries(TIME_UNITS),
  ['secs', TIME_UNITS.seconds],
  ['millis', TIME_UNITS.milliseconds],
  ['ms', TIME_UNITS.milliseconds],
  ['micros', TIME_UNITS.microseconds],
  ['nanos', TIME_UNITS.nanoseconds],
]);

/** Bare data must have one of these, which spares every ordinary row the listing of its keys. */
export const KEYS_OF_BARE_DATA = {
  amount: ['scale', 'exponent', 'decimals', 'fractionalDigits'],
  duration: ['years', 'months', 'weeks', 'days', 'negative'],
  fraction: ['denominator', 'denom', 'den'],
};

/** MongoDB's Extended JSON, and the attribute values of DynamoDB. */
export const NUMBER_KEYS = ['$numberInt', '$numberLong', '$numberDouble', '$numberDecimal', 'N'];

// The fields beside an amount. One that is not listed could reverse it.

export const enum Beside {
  Unknown,
  Scale,
  /** Says how the amount is measured or stored. */
  Description,
  /** Harmless whatever it holds. */
  Bookkeeping,
  /** Harmless too, but a record has such fields as well. */
  Remark,
  /** Must have the same sign. */
  Copy,
  /** Must name a type of number. */
  TypeName,
  /** An object, whose fields are judged in the same way. */
  Container,
  NegativeFlag,
  /** -1 or '-' reverses the amount. What 1 or `true` mean differs between libraries. */
  SignFlag,
  /** Must not be set. */
  NotANumberFlag,
}

export const CURRENCY_OR_UNIT =
  /^(base|quote)?(currency|unit)(code|symbol|name|id|list|system|info|data)?$/;
export const UNIT_KEY = /^(unit|units|unitlist|uom|scale)$/;

export const FIELD_NAMES: readonly [Beside, RegExp][] = [
  [
    Beside.Scale,
    /^((decimal)?scale|scalar|exp|exponent|decimals|decimalplaces|\w*fraction(al)?digits|dp)$/,
  ],
  [Beside.Description, CURRENCY_OR_UNIT],
  [Beside.Description, /^(units|uom|dimensions?|denom|symbol|width|bits|bitlength|base|radix)$/],
  [Beside.Bookkeeping, /^(input|precision)$|lazy$|cache[ds]?$|^cached|^rounding|^hash(code)?$/],
  [
    Beside.Remark,
    /^(locale|notes?|description|memo|comment|\w*annotations|\w*format(ter)?|accuracy|uncertainty)$/,
  ],
  [Beside.Remark, /^(date|timestamp|asof|(created|updated|measured|recorded)at)$/],
  [Beside.Copy, /^(signed|net|effective|formatted|display|original)(amount|value|price|cents)?$/],
  [Beside.Copy, /^(total\w*|origin|normalized|literal)$|(text|string|str)$/],
  [Beside.TypeName, /^(type|typename|kind|tag|brand)$/],
  [Beside.Container, /^(props|attributes|options|config|settings|meta|metadata)$/],
  [Beside.NegativeFlag, /^(is)?(neg|negative|minus|negated)$/],
  [Beside.SignFlag, /^(s|sign|signum|factor|direction|side)$/],
  [Beside.NotANumberFlag, /^(is)?(nan|inf|infinite|infinity|null|invalid|empty)$/],
];

export const DURATION_TOTAL = /^(offset|value|raw|length)$/;
/** It makes a duration negative, but a price or a rate its reciprocal. */
export const INVERTED = /^(is)?invert(ed)?$/;

/** What protobuf runtimes add to a message. */
export const RUNTIME_KEYS = ['$typeName', '$type', '$unknown'];

export const SCALE_WITH_OFFSET =
  /^(<temp-[CF]>|(\u00b0|\u00ba|deg|temp)? ?[CF]|\u2103|\u2109|Cel|\[degF\])$|celsius|fahrenheit/i;

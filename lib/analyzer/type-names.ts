// What the name of a class says of its values. A minifier may have taken the name away, so it is
// one piece of evidence among others.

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

const LONGEST_NAME = 100;
const WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
const FILLER = /( (value|impl|wrapper|type|object|class))+$/;
const MACHINE_INTEGER = /^_?[iu](8|16|32|64|128|256)$/i;

/** The last word that means anything decides: a TokenAmount is an amount, and an AmountId is not. */
const ENDINGS: readonly [Meaning, RegExp][] = [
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

export function meaningOf(name: string): Meaning {
  if (MACHINE_INTEGER.test(name)) return Meaning.Whole;
  const words = name.slice(-LONGEST_NAME).match(WORD) ?? [];
  const whole = ` ${words.join(' ').toLowerCase()}`.replace(FILLER, '');
  for (let head = whole; head.length > 1; head = head.slice(0, head.lastIndexOf(' '))) {
    const meaning = ENDINGS.find(([, ending]) => ending.test(head))?.[0];
    if (meaning === undefined) continue;
    // A Date has no sign, but a DateDiff may have one.
    return meaning > Meaning.Doubtful && head !== whole ? Meaning.Doubtful : meaning;
  }
  return Meaning.Unknown;
}

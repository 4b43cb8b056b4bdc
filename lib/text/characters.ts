// The characters that stand around and between digits.

import { hasDigit } from '../core/patterns';

export const enum Is {
  Space = 1 << 0,
  /** The direction marks that a numeral may have. */
  Direction = 1 << 1,
  /** Other characters that print as nothing. */
  Invisible = 1 << 2,
  NoBreak = 1 << 3,
  Plus = 1 << 4,
  Minus = 1 << 5,
  /** What typography and other scripts use for a minus. */
  Dash = 1 << 6,
  WidePlus = 1 << 7,
  Triangle = 1 << 8,
  Open = 1 << 9,
  Close = 1 << 10,
  Group = 1 << 11,
  Point = 1 << 12,
  /** The separators of other scripts. */
  WideGroup = 1 << 13,
  WidePoint = 1 << 14,
  /** The escudo's sign stands in place of the point. */
  Cifrao = 1 << 15,
}

export const BLANK = Is.Space | Is.Direction | Is.Invisible;
export const MINUS = Is.Minus | Is.Dash;
export const POINT = Is.Point | Is.WidePoint;

const MEMBERS: readonly [Is, string][] = [
  [Is.Space, '\t\n\v\f\r \u00a0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff'],
  [Is.Space, '\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a'],
  [Is.Direction, '\u061c\u200e\u200f'],
  [Is.Invisible, '\u200b\u202a\u202b\u202c\u202d\u202e\u2060\u2066\u2067\u2068\u2069'],
  [Is.NoBreak, '\u00a0\u202f'],
  [Is.Plus, '+'],
  [Is.Minus, '-\u2212'],
  [Is.Dash, '\u2010\u2011\u2012\u2013\u2014\u2015\u207b\u208b\u2796\ufe58\ufe63\uff0d'],
  [Is.WidePlus, '\ufb29\ufe62\uff0b'],
  [Is.Triangle, '\u25b2\u25b3'],
  [Is.Open, '(\uff08'],
  [Is.Close, ')\uff09'],
  [Is.Group, ".,_'\u2019 \u00a0\u2009\u202f"],
  [Is.Point, '.,'],
  [Is.WideGroup, '\u02bc\u060c\u066c\u2007\u2e41\u3000\uff07\uff0c\uff0e'],
  [Is.WidePoint, '\u066b\uff0c\uff0e'],
  [Is.Cifrao, '$'],
];

const KINDS = new Uint16Array(0x10000);
for (const [kind, members] of MEMBERS) {
  for (const member of members) KINDS[member.charCodeAt(0)] |= kind;
}

/** Every `Is` that holds for a UTF-16 unit. */
export function kindsOf(unit: number): number {
  return KINDS[unit];
}

export const ASCII_ZERO = 0x30;
export const [COMMA, DOT, COLON] = [0x2c, 0x2e, 0x3a];

export const isAsciiDigit = (unit: number): boolean => (unit - ASCII_ZERO) >>> 0 <= 9;

const isDigit = (point: number): boolean => hasDigit(String.fromCodePoint(point));
const zeroByDigit = new Map<number, number>();

/** The zero of the system of digits that `point` belongs to, if it is a decimal digit. */
export function zeroOf(point: number): number | undefined {
  if (point < 0x660) return (point - ASCII_ZERO) >>> 0 < 10 ? ASCII_ZERO : undefined;
  if (point >= 0x2000 && point < 0xa620) return undefined; // Symbols and ideographs
  if (!zeroByDigit.has(point) && isDigit(point)) {
    // Unicode keeps each system in a run of ten, but some runs touch.
    let first = point;
    while (isDigit(first - 1)) first--;
    zeroByDigit.set(point, point - ((point - first) % 10));
  }
  return zeroByDigit.get(point);
}

// The scanner of plain decimals, such as -12.50: the type `decimal` of XML Schema, with no white
// space around it. native/kernels/decimal_text.cc is its twin.

import type { TextMode } from '../core/engine';
import { hasDigit } from '../core/patterns';
import { Code } from '../core/protocol';
import { refuse, type Refusal, type Verdict } from '../core/verdict';
import { adviceOf, reasonOf } from '../errors/reasons';
import { renderObstacle } from '../errors/render';
import { ASCII_ZERO, DOT } from './characters';
import { misdecoding } from './misdecoding';

const PLUS_SIGN = 0x2b;
const MINUS_SIGN = 0x2d;

export const NOT_FINITE = refuse('it is NaN or infinite, and so no amount');

/** The digits of a number, as a scanner has found them. One is filled again for each text. */
export class Figure {
  /** All of them as one whole number, so 1250 for 12.50. It is exact below 2^53. */
  digits = 0;
  /** A text with all of these digits and no others. It is used where `digits` is not exact. */
  text = '';
  /** How many of them stand after the point, less any exponent. */
  places = 0;
  /** Where the scanner stopped, in a text that is no decimal. */
  stop = 0;
}

/** Gives the sign of `text` from `from` up to `to`, or `Code.NoSign`. */
export function scanDecimal(text: string, from: number, to: number, figure: Figure): Code {
  const first = from < to ? text.charCodeAt(from) : 0;
  const minus = +(first === MINUS_SIGN); // Signs are too random to branch on.
  const start = from + (minus | +(first === PLUS_SIGN));
  let digits = 0;
  let point = -1;
  let at = start;
  for (; at < to; at++) {
    const digit = text.charCodeAt(at) - ASCII_ZERO;
    if (digit >>> 0 <= 9) digits = digits * 10 + digit;
    else if (digit === DOT - ASCII_ZERO && point < 0) point = at;
    else break;
  }
  const hasNoDigit = to - start === +(point >= 0);
  if (at < to || hasNoDigit) {
    figure.stop = at;
    return Code.NoSign;
  }
  figure.digits = digits;
  figure.places = point < 0 ? 0 : to - point - 1;
  return digits === 0 ? Code.Zero : 1 - 2 * minus;
}

/** As databases and decimal libraries print a number. A bare 12e45 is as often an id. */
const WITH_EXPONENT = /^(?!\d+e\d+$)[-+]?\d+(?:\.\d*)?e[-+]?\d+$/i;
const INFINITY = /^[-+]?inf(inity)?$/i;
const AS_NUMERAL = 'If it is meant as a numeral, pass { strings: true }';

function whyNotDecimal(text: string, stop: number): string {
  const garbled = misdecoding(text);
  if (garbled) return reasonOf(garbled);
  if (!hasDigit(text)) return 'it has no digits';
  return `it is not a plain decimal, as ${renderObstacle(text, stop)}`;
}

/** The refusal advises `strings: true` if the text matches one of `numerals`. */
function refuseDecimal(text: string, stop: number, ...numerals: RegExp[]): Refusal {
  const advice = (): string | undefined => {
    if (numerals.some((pattern) => pattern.test(text))) return AS_NUMERAL;
    const garbled = misdecoding(text);
    return garbled && adviceOf(garbled);
  };
  return refuse(() => whyNotDecimal(text, stop), advice);
}

/**
 * Scans a plain decimal for `scale`. It does not advise another mode for Infinity, as none takes
 * it.
 */
export function readDecimal(text: string, figure: Figure): Verdict {
  const code = scanDecimal((figure.text = text), 0, text.length, figure);
  return code === Code.NoSign ? refuseDecimal(text, figure.stop, WITH_EXPONENT) : code;
}

/** The same, with an exponent if it has one, as in -1e-8. */
export function readScientific(text: string, figure: Figure): Verdict {
  const code = scanDecimal((figure.text = text), 0, text.length, figure);
  if (code !== Code.NoSign) return code;
  const { stop } = figure;
  const hasExponent = /^e[-+]?\d+$/i.test(text.slice(stop));
  const beforeExponent = hasExponent ? scanDecimal(text, 0, stop, figure) : Code.NoSign;
  if (beforeExponent === Code.NoSign) return refuseDecimal(text, stop);
  figure.places -= Number(text.slice(stop + 1));
  figure.text = text.slice(0, stop);
  return beforeExponent;
}

const unused = new Figure();

/** Without `scale`, only the sign is wanted. */
export const decimalMode: TextMode = {
  read(text) {
    const code = scanDecimal(text, 0, text.length, unused);
    return code === Code.NoSign ? refuseDecimal(text, unused.stop, WITH_EXPONENT, INFINITY) : code;
  },
};

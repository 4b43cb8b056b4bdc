// `strings: 'amount'` under `scale`. The grammar of amounts finds the sign and the figure. This reads
// the figure by the declared decimal mark.

import { Code } from '../core/protocol';
import { refuse, type Refusal } from '../core/verdict';
import { renderKey } from '../errors/render';
import { ASCII_ZERO, DOT, Is, isAsciiDigit, kindsOf, zeroOf } from '../text/characters';
import { Cursor } from '../text/cursor';
import type { Figure } from '../text/decimals';
import { misdecoding } from '../text/misdecoding';
import { GrammarMode } from '../text/modes';
import { MoneyParser } from '../text/money/grammar';
import type { Labels } from '../text/money/labels';
import type { FigureScanner } from './scale';

const ARABIC_POINT = 0x66b;
/** From a full-width comma or full stop to the ordinary one. */
const FULL_WIDTH = 0xfee0;

/** People write a dot after these as after an abbreviation: ₹.500 is five hundred rupees. */
const RUPEE_AND_DOT = /(?:(?<![a-z])rs|[₹₨])[\s\u200b-\u200f]*[.\uff0e]$/i;

const dotOrPoint = (currency: string): Refusal =>
  refuse(
    'the dot before its digits may end a word, or be the decimal mark',
    () => `If it ends the currency, list that with its dot, as in currency: ${renderKey(currency)}`,
  );

function firstDigit(text: string): number {
  let at = 0;
  while (at < text.length && !isAsciiDigit(text.charCodeAt(at))) at++;
  return at;
}

function pastLastDigit(text: string): number {
  let end = text.length;
  while (end > 0 && !isAsciiDigit(text.charCodeAt(end - 1))) end--;
  return end;
}

const inAscii = (text: string): string =>
  text.replace(/[^ -~]/gu, (character) => {
    const point = character.codePointAt(0) ?? 0;
    const zero = zeroOf(point);
    if (zero !== undefined) return String(point - zero);
    return point > FULL_WIDTH ? String.fromCharCode(point - FULL_WIDTH) : character;
  });

/**
 * Fills `figure`. The grammar has found the groups, but it needs only a sign, and so takes either mark
 * for the point. This is false for groups that do not fit `mark`: 12,50 or 0,125 or 1234,567.
 */
function scanGrouped(
  text: string,
  from: number,
  to: number,
  mark: number,
  figure: Figure,
): boolean {
  let digits = 0;
  let separator = 0;
  let separators = 0;
  // How many digits there are since the last mark, before the first, and before the point.
  let run = 0;
  let firstRun = 0;
  let lastRun = -1;
  let hasPairs = false;
  for (let at = from; at < to; at++) {
    const unit = text.charCodeAt(at);
    if (isAsciiDigit(unit)) {
      digits = digits * 10 + (unit - ASCII_ZERO);
      run++;
      continue;
    }
    if (lastRun >= 0) return false;
    if (unit === mark || unit === ARABIC_POINT) lastRun = run;
    else if (separators++ > 0 && unit !== separator) return false;
    else separator = unit;
    if (run === at - from) firstRun = run;
    else hasPairs ||= run === 2;
    run = 0;
  }
  const hasPoint = lastRun >= 0;
  figure.digits = digits;
  figure.places = hasPoint ? run : 0;
  if (separators === 0) return true;
  // Only India groups by two, as in 1,12,026, and its decimal mark is a dot.
  if ((hasPoint ? lastRun : run) !== 3 || (hasPairs && mark !== DOT)) return false;
  if (!(kindsOf(separator) & Is.Point)) return true;
  const mayBeFraction = !hasPoint && separators === 1 && digits < 1000;
  return firstRun >= 1 && firstRun <= 3 && !mayBeFraction;
}

export function moneyScanner(
  mark: string,
  currencies: readonly string[],
  labels: Labels,
): FigureScanner {
  const markUnit = mark.charCodeAt(0);
  const misfit = refuse(`its groups do not fit the decimal mark '${mark}'`);

  /** The plain path, which takes any text and decides all that is refused. */
  const read: FigureScanner = (text, figure) => {
    const parser = new MoneyParser(new Cursor(text), labels, currencies);
    const verdict = parser.read();
    if (typeof verdict !== 'number') return misdecoding(text) ?? verdict;
    if (parser.notMoney) return parser.notMoney;
    const { numberAt, numberEnd } = parser.positions;
    if (numberAt < 0) return verdict; // As in $ -, which is zero.

    const rupees = verdict !== Code.Zero && RUPEE_AND_DOT.exec(text.slice(0, numberAt + 1));
    if (rupees) return dotOrPoint(rupees[0]);
    figure.text = inAscii(text.slice(numberAt, numberEnd));
    if (!scanGrouped(figure.text, 0, figure.text.length, markUnit, figure)) return misfit;
    // In USD.50 the grammar takes the dot for that of an abbreviation.
    const mayBePoint = figure.places === 0 && text.endsWith('.', numberAt);
    return mayBePoint && !currencies.some((own) => text.endsWith(own, numberAt))
      ? dotOrPoint('Rs.')
      : verdict;
  };

  /** The fast path. It takes a text of a known shape whose figure holds all of its digits. */
  const shapes = new GrammarMode((text, use) => {
    const parser = new MoneyParser(new Cursor(text, use), labels, currencies);
    const verdict = parser.read();
    const { numberAt, numberEnd } = parser.positions;
    const [from, to] = [firstDigit(text), pastLastDigit(text)];
    const written = text.slice(from, to);
    const isUsual = numberAt === from && numberEnd === to && written === inAscii(written);
    return isUsual && !parser.notMoney && !text.endsWith('.', numberAt) ? verdict : Code.NoSign;
  });

  return (text, figure) => {
    const code = shapes.code(text);
    figure.text = text;
    const isRead =
      code !== Code.NoSign &&
      scanGrouped(text, firstDigit(text), pastLastDigit(text), markUnit, figure);
    return isRead ? code : read(text, figure);
  };
}

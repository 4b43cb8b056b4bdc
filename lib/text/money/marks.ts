// Marks of several characters that stand beside an amount. Each is taken whole, or not at all.

import { BLANK, COLON, Is, kindsOf, MINUS, zeroOf } from '../characters';
import type { Cursor, Positions } from '../cursor';
import { wordAt } from '../letters';
import { isSideMark } from './side-marks';
import { UnitKind } from './units';

export const PLUS = Is.Plus | Is.WidePlus;
const [SLASH, EQUALS] = [0x2f, 0x3d];

/** As in (-)1,420.00. Unlike a bare dash, this one can be nothing but a minus. Gives its kind, or 0. */
export function takeEnclosedSign(cursor: Cursor): number {
  const start = cursor.at++;
  cursor.skip(BLANK);
  const mark = cursor.take(MINUS) ? Is.Open : cursor.take(PLUS) && Is.Plus;
  cursor.skip(BLANK);
  if (mark && cursor.take(Is.Close)) return mark;
  cursor.at = start;
  return 0;
}

/** A single letter in parentheses is as often a side, or a footnote. */
const mayBeUnit = (word: string): boolean => !isSideMark(word) && !/^[a-z]$/i.test(word);

/** As in 40.00 (USD). */
export function takeEnclosedUnit(
  cursor: Cursor,
  { units }: Positions,
  take: () => UnitKind,
): UnitKind {
  const start = cursor.at++;
  cursor.skip(BLANK);
  const unitAt = cursor.at;
  const unit = zeroOf(cursor.unit()) === undefined ? take() : UnitKind.None;
  const unitEnd = cursor.at;
  cursor.skip(BLANK);
  const isEnclosed = unit !== UnitKind.None && cursor.take(Is.Close);
  if (isEnclosed && mayBeUnit(wordAt({ text: cursor.text, at: unitAt }))) {
    units.push([unitAt, unitEnd]);
    return unit;
  }
  cursor.at = start;
  return UnitKind.None;
}

/** Rs. 500/- in India, 900/= in East Africa and 125:- in Sweden, so that no digit can be added. */
export function takeClosingMark(cursor: Cursor): boolean {
  const first = cursor.unit();
  if (first !== SLASH && first !== COLON) return false;
  const isEquals = first === SLASH && cursor.unit(1) === EQUALS;
  if (!isEquals && !(kindsOf(cursor.unit(1)) & MINUS)) return false;
  cursor.at += 2;
  if (!isEquals) cursor.skip(MINUS);
  return true;
}

// Words that say on which side of an account an amount stands. Whether a debit is below zero depends
// on the document, so only the caller's labels can give them a sign.

import { lazyPattern } from '../../core/patterns';
import { Is, kindsOf } from '../characters';
import type { Positions } from '../cursor';
import { matchEnd } from '../letters';

/** Debit and credit in English, German and Turkish, and in the languages that share those letters. */
const NEVER_A_UNIT = /^(dr|cr|d|c|s|h|a)$/i;
/** Debit marks that CLDR has as currencies too. A formatter sets those off by a no-break space. */
const OR_CURRENCY = /^(db|af)$/i;
/** Short for Belastung, a debit, though BEL was a currency. */
const OR_CODE = 'Bel';
/**
 * After a number these are multipliers or currencies too: borç in Turkish, terhelés in Hungarian, kredit
 * and debet in many languages, and potražuje in Croatian. They may also begin a symbol, as in T$.
 */
const OR_UNIT = lazyPattern('(?:[bBTKP]|DT)(?![\\p{L}\\p{M}\\p{Sc}]|/\\.)', 'uy');

/** The currencies of the statements that have B and T. */
const LIRA_OR_FORINT = /^(₺|tl|try|ft|huf)\.?$/i;

export const isOnlySideMark = (word: string): boolean =>
  NEVER_A_UNIT.test(word) || word === OR_CODE;
export const isSideMarkOrCurrency = (word: string): boolean => OR_CURRENCY.test(word);

export function isSideMark(word: string): boolean {
  return isOnlySideMark(word) || isSideMarkOrCurrency(word) || matchEnd(OR_UNIT(), word, 0) > 0;
}

/** So many characters at the end of a number show how it is written. */
const TAIL = 12;

/**
 * Whether a mark that is also a unit stands at `at`, in an amount that is written as statements
 * write it. A rounded figure such as $1.25B is not, and a formatter shows itself by a no-break space.
 */
export function mayEndStatement(
  { text, numberAt, numberEnd, units }: Positions,
  at: number,
): boolean {
  if (numberEnd < 0 || text.charCodeAt(at) > 0x7f || matchEnd(OR_UNIT(), text, at) === at)
    return false;
  // Intl prints thousands as 1,25K. Where K marks a side it is the credit, so both readings agree.
  if (text[at] === 'K' && at === numberEnd) return false;
  const number = text.slice(Math.max(numberAt, numberEnd - TAIL), numberEnd);
  const isFull = /\d\D\d{3}[.,]\d\d$/.test(number);
  const isFormatted = [at, numberAt].some((i) => kindsOf(text.charCodeAt(i - 1)) & Is.NoBreak);
  // A formatter prints B and T only as multipliers, which never follow a full figure.
  if (isFormatted) return isFull && /[bt]/i.test(text[at]);
  if (isFull || /,\d\d$/.test(number)) return true;
  const isLocal = units.length > 0 && LIRA_OR_FORINT.test(text.slice(...units[0]));
  return isLocal && (at > numberEnd || /\d\D\d{3}$/.test(number));
}

// A text with many digits may be the number of a card or an account, which must not reach a log.

import { lazyPattern } from './patterns';

const NINE_DIGITS = lazyPattern('^(\\P{Nd}*\\p{Nd}){9}', 'u');
const DIGITS = lazyPattern('\\p{Nd}', 'gu');
/** A longer text counts as private, and is not searched. */
const LONGEST_SEARCHED = 2000;

export const isPrivate = (value: unknown): boolean =>
  typeof value === 'string' &&
  value.length > 8 &&
  (value.length > LONGEST_SEARCHED || NINE_DIGITS().test(value));

export const withoutDigits = (text: string): string => text.replace(DIGITS(), '#');

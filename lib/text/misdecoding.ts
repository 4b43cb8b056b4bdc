// Recognises a text that was decoded in the wrong encoding. This only words a refusal.

import { refuse, type Refusal } from '../core/verdict';

const LOST_BYTES = refuse(
  'it has U+FFFD, which stands for undecodable bytes',
  'Read the file in the encoding that it was saved in',
);
const READ_AS_LEGACY = refuse(
  'it seems to be decoded in the wrong encoding',
  'Read the file as UTF-8',
);

/** What windows-1252 or Latin-1 makes of a byte that continues a character of UTF-8. */
const NEXT = '[\x80-\xbf\u0152-\u0192\u02c6\u02dc\u2013-\u203a\u20ac\u2122]';
const UTF8_AS_LEGACY = new RegExp(`[\xc2-\xdb]${NEXT}|[\xe0-\xef]${NEXT}{2}`);

export function misdecoding(text: string): Refusal | undefined {
  if (text.includes('\ufffd')) return LOST_BYTES;
  return UTF8_AS_LEGACY.test(text) ? READ_AS_LEGACY : undefined;
}

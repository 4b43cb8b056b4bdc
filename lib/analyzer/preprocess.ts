// Reads what the option `preprocess` returned.

import type { Refusal } from '../core/verdict';
import { askAbout } from './user-code';

function copyPreprocessed(returned: unknown): unknown[] | undefined {
  if (returned === undefined || returned === null) return [];
  if (!Array.isArray(returned)) return undefined;
  const { length } = returned;
  if (length === 0) return [];
  if (length === 1) return [returned[0] as unknown];
  return length === 2 ? [undefined, returned[1] as unknown] : undefined;
}

/** What `preprocess` returned, as a plain array of up to two, or undefined if it has no meaning. */
export function readPreprocessed(returned: unknown): unknown[] | Refusal | undefined {
  return askAbout(copyPreprocessed, undefined, returned) as unknown[] | Refusal | undefined;
}

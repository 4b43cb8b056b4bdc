// Calls the option `preprocess`, and reads what it returned.

import { preprocessError } from '../core/errors';
import { Reason } from '../core/protocol';
import type { Method } from '../core/subject';
import { Refusal } from '../core/verdict';
import { askAbout } from './user-code';

function copyPreprocessed(returned: unknown): unknown[] | undefined {
  if (returned === undefined || returned === null) return [];
  if (!Array.isArray(returned)) return undefined;
  const { length } = returned;
  if (length === 0) return [];
  if (length === 1) return [returned[0] as unknown];
  return length === 2 ? [undefined, returned[1] as unknown] : undefined;
}

/** Gives [], [value] or [undefined, result]. */
export function runPreprocess(preprocess: Method, x: unknown): unknown[] | Refusal {
  const returned = askAbout(preprocess, undefined, x);
  const copy = Refusal.is(returned) ? returned : askAbout(copyPreprocessed, undefined, returned);
  if (Refusal.is(copy)) return new Refusal(Reason.PreprocessThrew, copy.detail);
  if (copy === undefined) throw preprocessError(returned);
  return copy as unknown[];
}

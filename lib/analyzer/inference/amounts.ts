// An amount that lies in several fields.

import { Code } from '../../core/protocol';
import type { Verdict } from '../../core/verdict';
import { isAbsent, signOfAmount } from '../amounts';
import type { SignOfPart } from '../rule';

/** Several fields are copies or pieces of one amount. One may be rounded to zero, but no more. */
export function signOfAmounts(
  amounts: readonly unknown[],
  signOfPart: SignOfPart,
): Verdict | undefined {
  let found: Code | undefined;
  for (const amount of amounts) {
    if (isAbsent(amount)) continue;
    const verdict = signOfAmount(amount, signOfPart);
    if (typeof verdict !== 'number') return verdict;
    if (found && verdict && found !== verdict) return undefined;
    if (found === undefined || found === Code.Zero) found = verdict;
  }
  return found;
}

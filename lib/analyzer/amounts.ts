// Reads an amount that a value holds.

import { Code } from '../core/protocol';
import type { Verdict } from '../core/verdict';
import { numeralReader } from '../text/modes';
import type { SignOfPart } from './rule';

/** Text in a wrapper is a numeral, whether or not the caller asked for strings. */
export function readAmount(amount: unknown, signOfPart: SignOfPart): Verdict | undefined {
  if (typeof amount === 'boolean') return undefined;
  const verdict = typeof amount === 'string' ? numeralReader.read(amount) : signOfPart(amount);
  return typeof verdict === 'number' || verdict.isFinal ? verdict : undefined;
}

/** Several fields are copies or pieces of one amount. One may be rounded to zero, but no more. */
export function readAmounts(
  amounts: readonly unknown[],
  signOfPart: SignOfPart,
): Verdict | undefined {
  let found: Code | undefined;
  for (const amount of amounts) {
    if (amount === undefined || amount === null) continue;
    const verdict = readAmount(amount, signOfPart);
    if (typeof verdict !== 'number') return verdict;
    if (found && verdict && found !== verdict) return undefined;
    if (found === undefined || found === Code.Zero) found = verdict;
  }
  return found;
}

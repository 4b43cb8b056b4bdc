// Sends a value on by its type, and bounds how deep an amount may lie inside another.

import type { TextMode } from '../core/engine';
import { silenced } from '../core/promises';
import { Reason } from '../core/protocol';
import type { Subject } from '../core/subject';
import { codeOfBigInt, codeOfNumber, Refusal, refuse, STRINGS_OFF } from '../core/verdict';
import type { Verdict } from '../core/verdict';
import type { SignOfPart } from './rule';

/** How values are read at one depth. */
export interface Level {
  readonly readObject: (x: Subject, level: Level) => Verdict;
  readonly readBoolean: (x: boolean) => Verdict;
  /** For an object that a `[signSymbol]` method has returned. It is the same on every entry. */
  readonly readReturned: (amount: Subject) => Verdict;
  readonly signOfPart: SignOfPart;
}

export function analyze(x: unknown, textMode: TextMode | undefined, level: Level): Verdict {
  if (typeof x === 'object' && x !== null) return level.readObject(x as Subject, level);
  if (typeof x === 'bigint') return codeOfBigInt(x);
  if (typeof x === 'number') return codeOfNumber(x);
  if (typeof x === 'boolean') return level.readBoolean(x);
  if (typeof x === 'string') return textMode ? textMode.read(x) : STRINGS_OFF;
  return new Refusal(Reason.WrongType);
}

/** Bounds an amount inside an amount, which could be a cycle. */
const MAX_NESTING = 8;
const TOO_DEEP = refuse('its amount is nested too deeply, or contains itself');

export function createLevel(settings: Omit<Level, 'signOfPart'>, nesting = 0): Level {
  if (nesting === MAX_NESTING) return { ...settings, signOfPart: () => TOO_DEEP };
  const deeper = createLevel(settings, nesting + 1);
  return { ...settings, signOfPart: (amount) => analyze(silenced(amount), undefined, deeper) };
}

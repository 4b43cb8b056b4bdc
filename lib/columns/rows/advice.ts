// What helps with a row that has no sign differs from what helps in `sign`.

import { lazyPattern } from '../../core/patterns';
import { Reason } from '../../core/protocol';
import { render, renderKey, renderNames } from '../../core/render';
import { isTypedArray } from '../../core/typed-arrays';
import { refuse, type Refusal } from '../../core/verdict';
import type { FieldKey } from '../options';

export const PICK_A_FIELD = 'To read one field of each row, pass the option by';
export const PICK_DEEPER = 'Have a function in the option by return its signed amount';

const DIGIT_OR_DAMAGE = lazyPattern('[\\p{Nd}\\ufffd]', 'u');
const MAY_BE_A_BATCH = 'If it is a batch of rows, pass batches: true';
const COUNT_AS_MISSING = 'To count it as missing, as null is, pass missing: [undefined]';

function describeRow(row: unknown, by: FieldKey): string {
  if (typeof row !== 'object' || row === null) return `The row is ${render(row)}`;
  if (Array.isArray(row) || isTypedArray(row)) {
    const byPlace = typeof by === 'string' ? ', and to read one place of it, a number in by' : '';
    return `The row is an array of length ${String(row.length)}. ${MAY_BE_A_BATCH}${byPlace}`;
  }
  const isPath = typeof by === 'string' && by.includes('.');
  const nested = isPath ? '. For a field inside another, pass a function in by' : '';
  return `The row has ${renderNames(Object.keys(row))}${nested}`;
}

export function absentField(by: FieldKey, ...rows: [] | [row: unknown]): Refusal {
  let about = '';
  try {
    if (rows.length > 0) about = `. ${describeRow(rows[0], by)}`;
  } catch {
    // The row is a proxy that throws.
  }
  return refuse(`the field ${renderKey(by)} is absent${about}`, COUNT_AS_MISSING);
}

/** A text with no digit, such as N/A, as a rule means that the cell has no value. */
export function withTextRemedy(text: string, refusal: Refusal): Refusal {
  const remedy = (): string =>
    `count it as missing, as null is, pass missing: [${renderKey(text)}]`;
  if (text === '') return refuse('it is blank', () => `To ${remedy()}`);
  if (refusal.reason !== Reason.Described || DIGIT_OR_DAMAGE().test(text)) return refusal;
  const orZero = text === '-' ? "If it means zero, replace it by '0'. " : '';
  return refuse('it has no digits', () => `${orZero}If it means no value, then to ${remedy()}`);
}

export function withRemedy(x: unknown, refusal: Refusal, isWholeRow: boolean): Refusal {
  if (x === undefined) return refuse('it is absent', COUNT_AS_MISSING);
  if (typeof x === 'string') return withTextRemedy(x, refusal);
  if (refusal.reason === Reason.WrongType) return refuse('it is not a numeric value');
  if (!isWholeRow || refusal.isFinal || isTypedArray(x, 'Uint8Array')) return refusal;
  if (Array.isArray(x) || isTypedArray(x)) {
    return refuse('it is a collection', `${MAY_BE_A_BATCH}. ${PICK_A_FIELD}`);
  }
  return refusal;
}

// The advice for a bad row. It names `by` and `missing`, which `sign` does not have.

import { hasDigit } from '../../core/patterns';
import { Reason } from '../../core/protocol';
import { isTypedArray, type FieldKey } from '../../core/subject';
import { refuse, type Refusal } from '../../core/verdict';
import { reasonOf } from '../../errors/reasons';
import { isPastable, orElse, render, renderKey, renderNames } from '../../errors/render';
import { misdecoding } from '../../text/misdecoding';
import { NO_AMOUNT } from '../../totals/scale';

export const PICK_A_FIELD = 'If a field of each row has its signed amount, pass the option by';
export const PICK_DEEPER = 'Have a function in the option by return its signed amount';

const MAY_BE_A_BATCH = 'If it is a batch of rows, pass batches: true';

const INFINITY_IN_TEXT = /\binf(inity)?\b|\u221e/i;

function describeRow(row: unknown, by: FieldKey): [about: string, advice?: string | undefined] {
  if (typeof row !== 'object' || row === null) return [`is ${render(row)}`];
  if (Array.isArray(row) || isTypedArray(row)) {
    const byPlace = typeof by === 'string' ? ', and to read one place of it, a number in by' : '';
    return [`is an array of length ${String(row.length)}`, MAY_BE_A_BATCH + byPlace];
  }
  const isPath = typeof by === 'string' && by.includes('.');
  const nested = isPath ? 'For a field inside another, pass a function in by' : undefined;
  return [`has ${renderNames(Object.keys(row))}`, nested];
}

/** It does not advise `missing: [undefined]`, which would hide every row if `by` is misspelt. */
export function absentField(by: FieldKey, ...rows: [] | [row: unknown]): Refusal {
  const why = `the field ${renderKey(by)} is absent`;
  try {
    const [about, advice] = rows.length > 0 ? describeRow(rows[0], by) : [];
    return refuse(about ? `${why}. The row ${about}` : why, advice);
  } catch {
    return refuse(why); // The row is a proxy that throws.
  }
}

/** Advises `missing` for a text with no digit, such as N/A, unless it is garbled or an infinity. */
export function withTextRemedy(text: string, refusal: Refusal): Refusal {
  const isRead = refusal.reason === Reason.Described;
  const mayBeMissing =
    isRead && !hasDigit(text) && !misdecoding(text) && !INFINITY_IN_TEXT.test(text);
  if (!mayBeMissing && !(text === '' && refusal.reason === Reason.StringsOff)) return refusal;
  const orZero = text === '-' ? "If it means zero, replace it by '0'. " : '';
  const advice = `${orZero}If it means no value, pass missing: ['${text}']`;
  return refuse(reasonOf(refusal), isPastable(text) ? advice : undefined);
}

/** Advises `by` or `batches` for an item that may be a whole row or a batch. */
export function withRowRemedy(row: unknown, refusal: Refusal): Refusal {
  if (refusal.isFinal || isTypedArray(row, 'Uint8Array')) return refusal;
  // `Array.isArray` throws on a revoked proxy.
  if (orElse(() => Array.isArray(row), false) || isTypedArray(row)) {
    return refuse('it is a collection', `${MAY_BE_A_BATCH}. ${PICK_A_FIELD}`);
  }
  const mayBeRow = refusal === NO_AMOUNT && typeof row === 'object';
  return mayBeRow ? refuse(reasonOf(refusal), PICK_A_FIELD) : refusal;
}

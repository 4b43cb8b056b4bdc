// Picks the fields that hold an amount, and accounts for every other one.

import { Code, Reason } from '../../core/protocol';
import type { Subject } from '../../core/subject';
import { isNonZero, Refusal, type Verdict } from '../../core/verdict';
import { renderKey } from '../../errors/render';
import type { Members } from '../members';
import type { SignOfPart } from '../rule';
import { isBareData } from './class-names';
import { isQuantity } from './evidence';
import { fieldsOf, kindOfName, type Field } from './fields';
import { couldBePartOfAmount, Effect, effectOf, type FieldContext } from './other-fields';
import { Beside, DIGITS, DURATION_TOTAL, INVERTED } from './vocabulary';

/** An amount was found, but another field stands in the way. A method may still know better. */
export class Doubt extends Refusal {
  constructor(
    readonly key: string | symbol,
    readonly amount: Code,
  ) {
    super(Reason.Unsure, [() => `its field ${renderKey(key)} could change the sign`]);
  }
}

export interface Account {
  /** The fields that hold the amount. */
  readonly parts: readonly Field[];
  readonly hasScale: boolean;
  /** Whether it has no remark, such as a date or a note, which would suggest a record. */
  readonly isBare: boolean;
  readonly amountsOf: (x: Subject) => unknown[];
  /** Gives the value's sign from that of its parts, once the other fields have been checked. */
  readonly complete: (x: Subject, verdict: Verdict, signOfPart: SignOfPart) => Verdict;
}

interface Wanted {
  readonly isPart: (name: string) => boolean;
  /** Bare data must have one of these. */
  readonly keysOfBareData: readonly string[];
  readonly isDuration?: boolean;
}

const HARMLESS_UNSEEN = [Beside.Scale, Beside.Description, Beside.Bookkeeping, Beside.Remark];
const FLAGS = [Beside.NegativeFlag, Beside.SignFlag];

/** `getAmount` may stand for a field, but `getHours` is as often what a clock shows. */
const mayBePart = ({ form, name }: Field): boolean =>
  form === 'method' ? name === 'value' || name === 'amount' : form !== 'private';

/** With `get amount() { return this.#n }`, the field `#n` goes by the name `amount`. */
function withRenamed(fields: readonly Field[], isListed: (name: string) => boolean): Field[] {
  const hidden = fields.filter(
    ({ form, name }) => form === 'private' || (form === 'data' && !isListed(name)),
  );
  const shows = ({ name, source }: Field, { key }: Field): boolean =>
    source?.returns[0] === key && isListed(name);
  return fields
    .filter((field) => !hidden.includes(field) || !fields.some((getter) => shows(getter, field)))
    .map((field) =>
      hidden.some((other) => shows(field, other)) ? { ...field, isDerived: false } : field,
    );
}

function besideKindOf(
  { key, name }: Field,
  parts: readonly Field[],
  { isPart, isDuration }: Wanted,
): Beside {
  if (isDuration && INVERTED.test(name)) return Beside.NegativeFlag;
  if (isDuration && DURATION_TOTAL.test(name)) return Beside.Copy;
  if (isPart(name)) return isDuration ? Beside.Unknown : Beside.Copy;
  const kind = kindOfName(name);
  const holdsAmount = parts.some(({ source }) => source?.reads.includes(key as string));
  return kind === Beside.Unknown && holdsAmount ? Beside.Container : kind;
}

/** Whether a field must be checked. A derived one must only if it states the amount or its sign. */
function mayMatter({ form, name, isDerived }: Field, kind: Beside): boolean {
  if (isDerived)
    return (
      kind === Beside.Copy ||
      (form === 'getter' && name.endsWith('negative') && kind === Beside.NegativeFlag)
    );
  return form === 'data' || form === 'getter' || !HARMLESS_UNSEEN.includes(kind);
}

/** Flags come first, since a copy is compared with the sign that they leave. */
function otherFields(
  fields: readonly Field[],
  parts: readonly Field[],
  wanted: Wanted,
): { field: Field; kind: Beside }[] {
  return fields
    .filter((field) => !parts.includes(field))
    .map((field) => ({ field, kind: besideKindOf(field, parts, wanted) }))
    .filter(({ field, kind }) => mayMatter(field, kind))
    .sort((a, b) => +FLAGS.includes(b.kind) - +FLAGS.includes(a.kind));
}

/** Undefined unless the value has such parts. */
export function accountOf(members: Members, wanted: Wanted): Account | undefined {
  const { isPart, keysOfBareData } = wanted;
  if (isBareData(members) && !members.hasAny(keysOfBareData)) return undefined;
  const all = fieldsOf(members);
  if (!all?.some(({ name }) => isPart(name))) return undefined;

  const fields = withRenamed(all, (name) => isPart(name) || kindOfName(name) !== Beside.Unknown);
  const named = fields.filter(
    (field) =>
      isPart(field.name) && mayBePart(field) && !(field.form === 'data' && members.can(field.key)),
  );
  const stored = named.filter(({ isDerived }) => !isDerived);
  const parts = stored.length > 0 ? stored : named;
  if (parts.length === 0) return undefined;

  const others = otherFields(fields, parts, wanted);
  const isSure = isQuantity(members);
  const hasDigits =
    isSure || parts.some(({ key, name }) => DIGITS.test(name) || members.type(key) === 'bigint');

  const complete: Account['complete'] = (x, amount, signOfPart) => {
    if (typeof amount !== 'number') return amount;
    const context: FieldContext = {
      x,
      amount,
      sign: amount,
      isPart,
      isQuantity: isSure,
      hasDigits,
      signOfPart,
    };
    for (const { field, kind } of others) {
      const effect = effectOf(field, kind, context);
      if (effect === Effect.Negates && isNonZero(amount)) context.sign = Code.Negative;
      // Money { amount: 0, type: 'debit' } is zero whatever the word means.
      const isMoot = amount === Code.Zero && isSure && kind !== Beside.NotANumberFlag;
      if (effect === Effect.Unknown && !(isMoot && !couldBePartOfAmount(field, x))) {
        return new Doubt(field.key, amount);
      }
    }
    return context.sign;
  };
  return {
    parts,
    hasScale: others.some(({ kind }) => kind === Beside.Scale),
    isBare: others.every(({ kind }) => kind !== Beside.Remark),
    // `map` is slow to make an array of floats, and as a rule there is one part.
    amountsOf: (x) =>
      parts.length === 1 ? [parts[0].read?.(x)] : parts.map(({ read }) => read?.(x)),
    complete,
  };
}

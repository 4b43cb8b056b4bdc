// What a value holds can overrule its methods. Those are written with an ordinary amount in mind,
// and of NaN, null or '0.00' they answer whatever their operators happen to give.

import { Code, Reason, Role } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import { codeOfBigInt, Refusal, unsure, type Verdict } from '../core/verdict';
import { ABSENT, isAbsent, readAmount } from './amounts';
import { fieldReader, keysIn, valuesAt } from './held-fields';
import { TO_FLOAT } from './inference/words';
import type { Members } from './members';
import { aboutMethod, findOptional, ignoresArgument, sourceOf, type Methods } from './methods';
import type { Reader, SignOfPart } from './rule';
import { ask, askAbout } from './user-code';

export type Check = (x: Subject, code: Code, signOfPart: SignOfPart) => Verdict;

/** What is among some fields, as bits. */
const enum Seen {
  Nothing = 0,
  Absent = 1,
  Zero = 2,
  NonZero = 4,
  NaN = 8,
}

const SEEN_BY_CODE = [Seen.NonZero, Seen.Zero, Seen.NonZero, Seen.NaN];
const UNDECIDED = new Refusal(Reason.Undecided);
const DENIES_ANOTHER = /!\s*\(?this\.is[A-Z]/;
/** Unlike `=== 0`, a test against 0n or by the amount's own method knows the amount's type. */
const KNOWS_ITS_ZERO = /\b0n\b|\.(is|eq)\w*\(/;

function seenIn(fields: readonly unknown[], signOfPart: SignOfPart): Seen {
  let seen = Seen.Nothing;
  for (const field of fields) {
    const verdict = isAbsent(field) || field === '' ? ABSENT : readAmount(field, signOfPart);
    if (typeof verdict === 'number') seen |= SEEN_BY_CODE[verdict - Code.Negative];
    else if (verdict === ABSENT) seen |= Seen.Absent;
  }
  return seen;
}

/** An object of which nothing is known is asked nothing, and could hold any amount. */
function atAGlance(field: unknown): Verdict {
  if (typeof field === 'bigint') return codeOfBigInt(field);
  return typeof field === 'object' ? Code.Positive : UNDECIDED;
}

/** Whether the fields that the methods read are ordinary, and could give that code. */
export function bearOut(fields: readonly unknown[], code: Code, signOfPart: SignOfPart): boolean {
  const seen = seenIn(fields, signOfPart);
  const isOrdinary = (seen & (Seen.Absent | Seen.NaN)) === 0;
  return isOrdinary && (code === Code.Zero ? seen : seen & Seen.NonZero) !== 0;
}

/** Whether its `isZero` is only `=== 0`, which says nothing against a stored '0.00' or 0n. */
export function missedZero(members: Members): (x: Subject, signOfPart: SignOfPart) => boolean {
  const isZero = findOptional(members, Role.IsZero);
  if (!isZero || !/^[^&|?]*===\s*0[\s;}]*$/.test(sourceOf(isZero))) return () => false;
  const readFields = fieldReader(keysIn([isZero]).at(0));
  return (x, signOfPart) => {
    try {
      const { amounts } = readFields(x);
      return !amounts.includes(0) && seenIn(amounts, signOfPart) === Seen.Zero;
    } catch {
      return false;
    }
  };
}

/** Predicates, and a comparison with the negation, answer whatever the amount is. */
function checkOfHiddenAmount(
  members: Members,
  methods: Methods,
): (x: Subject, code: Code, isByElimination: boolean, others: number) => Verdict | undefined {
  const isZero = methods[Role.IsNegative] && methods[Role.IsZero];
  if (!isZero && !methods[Role.Negate]) {
    // Other comparisons have been tested with numbers, but `+null` is 0 and would pass.
    const valueOf = methods[Role.ValueOf];
    return (x, code) =>
      code === Code.Zero && valueOf && isAbsent(ask(valueOf, x)) ? ABSENT : undefined;
  }
  const mayMissZero = isZero && !KNOWS_ITS_ZERO.test(sourceOf(isZero));
  const name = TO_FLOAT.find((key) => members.can(key));
  const conversion = name
    ? members.method(name)
    : (findOptional(members, Role.ToPrimitive) ?? findOptional(members, Role.ValueOf));
  const role = isZero && findOptional(members, Role.Equal) ? Role.Equal : Role.Compare;
  const comparison = ignoresArgument(members, role) ? undefined : findOptional(members, role);

  return (x, code, isByElimination, others) => {
    const hasMore = (others & Seen.NonZero) !== 0;
    const hint = !name && Symbol.toPrimitive in x;
    const reply = conversion
      ? hint
        ? askAbout(conversion, x, 'number')
        : ask(conversion, x)
      : false;
    const converted = Object(reply) === reply ? Seen.Nothing : seenIn([reply], atAGlance);
    if (converted === Seen.NonZero) return undefined;
    if (converted === Seen.NaN && !hasMore) return Code.NaN;
    // A ratio of two huge parts converts to NaN too. Only its order tells it from a real NaN.
    if (converted === Seen.NaN && (isZero || code === Code.Zero)) return UNDECIDED;
    if (converted === Seen.Absent) return ABSENT;
    if (isByElimination && converted === Seen.Zero && mayMissZero && !hasMore) return UNDECIDED;
    if (isByElimination && others & Seen.NaN && !methods[Role.IsNaN])
      return unsure('one of its fields is NaN');
    // NaN does not equal itself. Nor does Infinity by subtraction, which its negation has placed.
    const withItself = comparison && askAbout(comparison, x, x);
    const isUnordered = withItself === false || Number.isNaN(withItself);
    return (isUnordered ? isZero : typeof withItself === 'number' && withItself)
      ? UNDECIDED
      : undefined;
  };
}

const isInfinite = (field: unknown): boolean =>
  [Infinity, -Infinity, 'Infinity', '-Infinity'].includes(field as number);

/** `byInference` tells a stored zero from one that a getter has rounded. */
export function heldCheck(
  members: Members,
  methods: Methods,
  readKeys: readonly string[],
  byInference: Reader,
): Check {
  const asksPredicates = methods[Role.IsNegative] !== undefined;
  const compares = (methods[Role.Equal] ?? methods[Role.Compare]) !== undefined;
  const comparesTwo = compares && aboutMethod(members, Role.Compare, ({ length }) => length > 1);
  const eliminates = (predicate?: Method): boolean =>
    asksPredicates && (!predicate || DENIES_ANOTHER.test(sourceOf(predicate)));
  const byElimination = [
    eliminates(methods[Role.IsNegative]),
    false,
    eliminates(methods[Role.IsPositive]),
  ];
  const onlyKey = readKeys.length === 1 ? readKeys[0] : undefined;
  const readFields = fieldReader(onlyKey);
  const checkHidden = checkOfHiddenAmount(members, methods);

  return (x, code, signOfPart) => {
    if (code !== Code.Zero && !compares && (!asksPredicates || code === Code.NaN)) return code;
    if (code !== Code.NaN && bearOut(valuesAt(x, readKeys), code, signOfPart)) return code;
    const { amounts, others: otherFields, hasOnlyKey } = readFields(x);
    const held = seenIn(amounts, signOfPart);
    if (held & Seen.NaN) return Code.NaN;
    // Infinity less Infinity is NaN, and so is the order of one argument where two are wanted.
    if (code === Code.NaN) return comparesTwo || amounts.some(isInfinite) ? UNDECIDED : code;
    if (held & Seen.NonZero) return code;

    const others = seenIn(otherFields, atAGlance);
    const hasMore = (others & Seen.NonZero) !== 0;
    const isByElimination = byElimination[code - Code.Negative];
    if (held === Seen.Nothing) return checkHidden(x, code, isByElimination, others) ?? code;
    if (held === Seen.Absent)
      return hasMore && code !== Code.Zero && !isByElimination ? code : ABSENT;
    if (code === Code.Zero || byInference(x, signOfPart) === Code.Zero) return Code.Zero;
    const isAllThereIs =
      onlyKey === undefined ? isByElimination && readKeys.length === 0 : hasOnlyKey;
    return isAllThereIs && !hasMore ? UNDECIDED : code;
  };
}

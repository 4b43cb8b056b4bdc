// Finds a NaN or null that no visible field shows, as when the amount is in `#units` or a closure.

import { Code, Reason, Role } from '../../core/protocol';
import { get } from '../../core/subject';
import { isNonZero, type Verdict } from '../../core/verdict';
import { ABSENT, isAbsent } from '../held-amounts';
import { isLiteral } from '../known/ancestors';
import { getterOf, type Members } from '../members';
import type { Methods } from '../methods';
import type { Check } from '../plan';
import { asCode, ask, askAbout, UNDECIDED } from '../user-code';
import { functionAt } from './definitions';
import { mentions, signOfField, valueAt, type FieldsRead } from './fields-read';
import { ignoresArgument } from './signatures';
import { readSource } from './sources';
import { ALL_TO_FLOAT, AMOUNT_GETTERS, TO_FLOAT } from './vocabulary';

/**
 * Checks by `toNumber()` or `get amount()`, which may round an amount, but never to NaN or null.
 */
export function checkByViews(members: Members, read: FieldsRead): Check {
  // As in a wrapper's `method.apply(this)`, or a method that is bound.
  const passesThis = read.sources.some(({ text }) =>
    /\bthis\b(?!\.)|\bsuper\b|\[native/.test(text),
  );
  // A literal's two predicates would call its NaN positive, wherever they read it from.
  const eliminates = members.has('isZero') && !members.has('isPositive') && isLiteral(members);
  const views = AMOUNT_GETTERS.filter((key) => members.has(key)).map((key) => ({
    key,
    method: key.startsWith('get') ? members.method(key) : undefined,
    // As in `{ amount, isZero: () => amount === 0 }`.
    mayBeRead: passesThis || mentions(read, key),
  }));
  const key = ALL_TO_FLOAT.find((name) => {
    const code = members.can(name) && functionAt(members, name);
    if (!code || code === Object.prototype.valueOf) return false;
    return !TO_FLOAT.includes(name as string) || !readSource(code).hasParameters;
  });
  // A bigint is never NaN, but a ratio of two huge ones converts to it.
  const convert = key && !mentions(read, '0n') ? members.method(key) : undefined;
  if (views.length === 0 && !convert && !passesThis && !eliminates) return (_x, code) => code;

  return (x, code, signOfPart) => {
    const shown = views
      .filter(({ key, method, mayBeRead }) => mayBeRead || (method ?? getterOf(x, key)))
      .map(({ key, method }) => signOfField(valueAt(x, method ?? key), signOfPart));
    if (shown.includes(Code.NaN)) return Code.NaN;
    if (shown.length > 0 && shown.every((verdict) => verdict === ABSENT)) return ABSENT;
    const mayBeUnderSymbol = passesThis || (eliminates && code === Code.Positive);
    const symbols = mayBeUnderSymbol ? Object.getOwnPropertySymbols(x) : [];
    if (symbols.some((symbol) => Number.isNaN(get(x, symbol)))) return UNDECIDED;
    if (!convert) return code;
    const reply = typeof key === 'symbol' ? askAbout(convert, x, 'number') : ask(convert, x);
    return Number.isNaN(reply) ? Code.NaN : isAbsent(reply) && code === Code.Zero ? ABSENT : code;
  };
}

/**
 * Checks the answer of comparisons for a hidden NaN. Comparing with numbers rules that out.
 * Comparing with the value's own negation does not, so the value must then be equal to itself.
 */
export function checkByOrder(members: Members, methods: Methods, byViews: Check): Check {
  const isTested = methods[Role.Negate] && !ignoresArgument(members, Role.Compare);
  return (x, code, signOfPart) => {
    if (code === Code.NaN) return code;
    const viewed = byViews(x, code, signOfPart);
    if (code === Code.Zero || typeof viewed !== 'number') return viewed;
    if (!isTested) return code;
    // A ratio of two huge bigints converts to NaN too.
    if (viewed === Code.NaN && !Object.values(x).some((part) => typeof part === 'bigint'))
      return viewed;
    const order = (other: unknown): Verdict =>
      asCode(askAbout(methods[Role.Compare], x, other), Reason.NotAnOrder);
    if (!isNonZero(order(x))) return code;
    const takesNumbers = order(-Infinity) === Code.Positive && order(Infinity) === Code.Negative;
    return takesNumbers ? code : UNDECIDED;
  };
}

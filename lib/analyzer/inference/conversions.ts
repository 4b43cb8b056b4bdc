// What a value's methods say, where none of routes 1 to 6 has settled it.

import { Code, Reason } from '../../core/protocol';
import { get, type Method, type Subject } from '../../core/subject';
import { Refusal, type Verdict } from '../../core/verdict';
import { numeralMode } from '../../text/modes';
import type { Members } from '../members';
import type { SignOfPart } from '../rule';
import { asCode, ask, askAbout } from '../user-code';
import { isBareData, meaningOf, typeNameOf } from './class-names';
import { classOf, functionAt } from './definitions';
import { claimsToBeNumeric } from './evidence';
import { findThreeWay } from './signatures';
import { readSource, type FunctionSource } from './sources';
import {
  Meaning,
  OF_DURATION,
  OF_DURATION_ONLY,
  TO_EXACT,
  TO_FLOAT,
  TO_WHOLE,
  UNSIGNED,
} from './vocabulary';

interface Conversion {
  readonly name: string;
  readonly ask: (x: Subject, signOfPart: SignOfPart) => Verdict | undefined;
  /** Whether a zero from it is one. Others may truncate, underflow or wrap. */
  readonly isExact: boolean;
  /**
   * Whether having it shows that the value is a quantity. `toBigInt` does not, as hashes have it
   * too.
   */
  readonly isEvidence: boolean;
  readonly source: FunctionSource;
}

/** A class that compares only with its own kind, and keeps a zero of that kind. */
function comparisonWithZero(members: Members): Conversion[] {
  const compare = findThreeWay(members);
  const owner = compare && classOf(members);
  if (!owner) return [];
  const askCompare = (x: Subject): Verdict | undefined => {
    const zero = get(owner, 'ZERO') ?? get(owner, 'Zero') ?? get(owner, 'zero');
    if (typeof zero !== 'object' || zero === null) return undefined;
    return asCode(askAbout(compare, x, zero), Reason.NotAnOrder);
  };
  return [
    {
      name: 'compare',
      source: readSource(compare),
      ask: askCompare,
      isExact: true,
      isEvidence: claimsToBeNumeric(members),
    },
  ];
}

/** The most exact come first. */
export function conversionsOf(members: Members): Conversion[] {
  const meaning = meaningOf(typeNameOf(members));
  const isNumeric = claimsToBeNumeric(members);
  const isUnsigned = UNSIGNED.test(typeNameOf(members));
  const asking =
    (method: Method, { hasParameters }: FunctionSource): Conversion['ask'] =>
    (x, signOfPart) => {
      const reply = ask(method, x);
      if (Refusal.is(reply)) return reply;
      const verdict =
        typeof reply === 'string'
          ? numeralMode.read(reply)
          : signOfPart(reply === x ? undefined : reply);
      // `toFloat(places)` gives NaN when it gets no argument, which says nothing of the amount.
      if (hasParameters && verdict === Code.NaN) return undefined;
      return isUnsigned && verdict === Code.Negative ? Code.Positive : verdict;
    };
  const find = (names: string[], isExact: boolean, isEvidence: boolean): Conversion[] =>
    names.flatMap((name) => {
      const method = members.method(name);
      if (!method) return [];
      const source = readSource(functionAt(members, name) ?? method);
      return {
        name,
        source,
        ask: asking(method, source),
        isExact: isExact && !source.hasParameters,
        isEvidence: isEvidence && !isBareData(members),
      };
    });
  return [
    ...comparisonWithZero(members),
    ...find(TO_EXACT, true, isNumeric),
    ...find(TO_WHOLE, meaning === Meaning.Whole, isNumeric || members.canAny(TO_FLOAT)),
    ...find(TO_FLOAT, false, true),
    ...find(OF_DURATION, false, meaning === Meaning.Duration || members.canAny(OF_DURATION_ONLY)),
  ];
}

interface Statement {
  readonly by: Conversion;
  readonly verdict: Verdict;
}

/** The first answer that is sure, or else a zero that may be rounded. */
export function firstStatement(
  conversions: readonly Conversion[],
  x: Subject,
  signOfPart: SignOfPart,
): Statement | undefined {
  let rounded: Statement | undefined;
  for (const by of conversions) {
    const verdict = by.ask(x, signOfPart);
    if (verdict === undefined || (typeof verdict === 'object' && !verdict.isFinal)) continue;
    if (verdict !== Code.Zero || by.isExact) return { by, verdict };
    rounded = { by, verdict };
  }
  return rounded;
}

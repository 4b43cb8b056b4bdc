// Takes a value through the routes in order. The twin of native/analyzer/routes.cc.

import type { TextReader } from '../core/engine';
import { silenced } from '../core/promises';
import { Code, Reason, Role } from '../core/protocol';
import type { Subject } from '../core/subject';
import {
  codeOfBigInt,
  codeOfNumber,
  isNonZero,
  isSettled,
  Refusal,
  refuse,
  type Verdict,
} from '../core/verdict';
import { byComparison, comparesWithItself } from './comparisons';
import type { Methods } from './methods';
import { byInference, byKnownType, byRoundedAmount, planOf, runReader, type Plan } from './plan';
import { askPredicates, byPredicatesAlone } from './predicates';
import { asBoolean, asCode } from './replies';
import type { SignOfPart } from './rule';
import { ask, askAbout } from './user-code';

/** `sign` is strict and `fastsign` is not. */
export interface Mode {
  readonly strict: boolean;
  readonly signOfPart: SignOfPart;
}

export type Route = (x: Subject, methods: Methods, mode: Mode) => Verdict;

/** Bounds an amount inside an amount, which could be a cycle. */
const MAX_NESTING = 8;

function modeAt(nesting: number, strict: boolean): Mode {
  if (nesting === MAX_NESTING) {
    return {
      strict,
      signOfPart: () => refuse('its amount is nested too deeply, or contains itself'),
    };
  }
  const deeper = modeAt(nesting + 1, strict);
  return { strict, signOfPart: (amount) => analyze(silenced(amount), undefined, deeper) };
}

export const STRICT = modeAt(0, true);
export const FAST = modeAt(0, false);

function byOwnSign(x: Subject, methods: Methods): Verdict {
  return asCode(ask(methods[Role.OwnSign], x), Reason.OwnSignNotNumeric);
}

function byPredicates(x: Subject, methods: Methods): Verdict {
  return askPredicates(x, methods[Role.IsNaN], methods[Role.IsZero], methods[Role.IsNegative]);
}

function convert(x: Subject, methods: Methods): Verdict {
  const toPrimitive = methods[Role.ToPrimitive];
  if (toPrimitive) return asCode(askAbout(toPrimitive, x, 'number'), Reason.NoRoute);
  const valueOf = methods[Role.ValueOf];
  return valueOf ? asCode(ask(valueOf, x), Reason.NoRoute) : new Refusal(Reason.NoRoute);
}

function byConversion(x: Subject, methods: Methods, { signOfPart }: Mode): Verdict {
  const converted = convert(x, methods);
  if (converted === Code.Zero) return byRoundedAmount(x, signOfPart) ?? converted;
  return isSettled(converted) ? converted : (byInference(x, signOfPart) ?? converted);
}

/** Infinity less Infinity is NaN, so "not equal to itself" needs a second witness. */
function confirmNaN(x: Subject, methods: Methods, signOfPart: SignOfPart): Verdict {
  const isNaN = methods[Role.IsNaN];
  const saysNaN = isNaN && asBoolean(ask(isNaN, x));
  if (saysNaN) return saysNaN === true ? Code.NaN : saysNaN;
  const converted = convert(x, methods);
  if (converted !== Code.Zero && isSettled(converted)) return converted;
  const inferred = byInference(x, signOfPart);
  if (isNonZero(inferred)) return inferred;
  return saysNaN === false || converted === Code.Zero ? new Refusal(Reason.Undecided) : Code.NaN;
}

/** For comparisons that could not take a zero, or could not place the value. */
function pastComparisons(x: Subject, methods: Methods, mode: Mode): Verdict | undefined {
  const known = byKnownType(x, mode.signOfPart);
  if (!mode.strict) {
    const converted = known ?? byConversion(x, methods, mode);
    return isSettled(converted) ? converted : undefined;
  }
  const found = known ?? byInference(x, mode.signOfPart);
  // Methods that fail on the value's own kind too are broken, and `sign` does not look past that.
  return found !== undefined && comparesWithItself(x, methods) ? found : undefined;
}

function byComparisons(x: Subject, methods: Methods, mode: Mode): Verdict {
  const compared = byComparison(x, methods, mode.strict);
  if (compared === Code.NaN) return confirmNaN(x, methods, mode.signOfPart);
  if (typeof compared === 'number' || compared.isFinal) return compared;
  if (compared.reason === Reason.Contradiction) return compared;
  return pastComparisons(x, methods, mode) ?? compared;
}

export function routeFor(methods: Methods): Route {
  if (methods[Role.OwnSign]) return byOwnSign;
  if (methods[Role.IsNegative]) return byPredicates;
  return (methods[Role.Equal] ?? methods[Role.Compare]) ? byComparisons : byConversion;
}

export function follow(plan: Plan | Refusal, x: Subject, mode: Mode): Verdict {
  if (plan instanceof Refusal) return plan;
  const { read, methods } = plan;
  return (read && runReader(read, x, mode.signOfPart)) ?? routeFor(methods)(x, methods, mode);
}

export function analyzeObject(x: Subject, mode: Mode): Verdict {
  return byPredicatesAlone(x) ?? follow(planOf(x), x, mode);
}

export function analyze(x: unknown, readText: TextReader | undefined, mode: Mode): Verdict {
  if (typeof x === 'object' && x !== null) return analyzeObject(x as Subject, mode);
  if (typeof x === 'bigint') return codeOfBigInt(x);
  if (typeof x === 'number') return codeOfNumber(x);
  if (typeof x === 'boolean') return +x;
  if (typeof x === 'string') return readText ? readText.read(x) : new Refusal(Reason.StringsOff);
  return new Refusal(Reason.WrongType);
}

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
import { byComparison, comparesWithItself, isDecisive } from './comparisons';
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

function byPredicates(x: Subject, { methods, check }: Plan, { signOfPart }: Mode): Verdict {
  const [, isNaN, isZero, isNegative, isPositive] = methods;
  const verdict = askPredicates(x, isNaN, isZero, isNegative, isPositive);
  if (verdict !== undefined) return verdict;
  // All three have said no, as they do of NaN and of a zero that `=== 0` misses.
  const held = check?.(x, Code.Positive, signOfPart);
  return held === Code.NaN || held === Code.Zero ? held : new Refusal(Reason.Undecided);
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

function byRoute(x: Subject, plan: Plan, mode: Mode): Verdict {
  const { methods } = plan;
  if (methods[Role.OwnSign]) return asCode(ask(methods[Role.OwnSign], x), Reason.OwnSignNotNumeric);
  if (methods[Role.IsNegative]) return byPredicates(x, plan, mode);
  if (!methods[Role.Equal] && !methods[Role.Compare]) return byConversion(x, methods, mode);

  const compared = byComparison(x, plan, mode.strict);
  if (compared === Code.NaN) return confirmNaN(x, methods, mode.signOfPart);
  return isDecisive(compared) ? compared : (pastComparisons(x, methods, mode) ?? compared);
}

export function byMethods(x: Subject, plan: Plan, mode: Mode): Verdict {
  const verdict = byRoute(x, plan, mode);
  return typeof verdict === 'number' && plan.check
    ? plan.check(x, verdict, mode.signOfPart)
    : verdict;
}

export function follow(plan: Plan | Refusal, x: Subject, mode: Mode): Verdict {
  if (plan instanceof Refusal) return plan;
  return (plan.read && runReader(plan.read, x, mode.signOfPart)) ?? byMethods(x, plan, mode);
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

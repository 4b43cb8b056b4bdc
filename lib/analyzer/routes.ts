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
  STRINGS_OFF,
  type Verdict,
} from '../core/verdict';
import { byComparison, comparesWithItself, isDecisive } from './comparisons';
import type { Plan } from './draft';
import type { Inference } from './hooks';
import { byKnownType } from './known';
import type { Methods } from './methods';
import { askPredicates, byPredicatesAlone } from './predicates';
import { asBoolean, asCode } from './replies';
import { runReader, type SignOfPart } from './rule';
import { ask, askAbout } from './user-code';

/** How one function of one entry reads values. */
export interface Mode {
  /** True for `sign`. `fastsign` asks less, and looks past comparisons that fail. */
  readonly isThorough: boolean;
  readonly inference: Inference;
  readonly planOf: (x: Subject) => Plan | Refusal;
  readonly signOfPart: SignOfPart;
}

/** Bounds an amount inside an amount, which could be a cycle. */
const MAX_NESTING = 8;
const TOO_DEEP = refuse('its amount is nested too deeply, or contains itself');

export function createMode(settings: Omit<Mode, 'signOfPart'>, nesting = 0): Mode {
  if (nesting === MAX_NESTING) return { ...settings, signOfPart: () => TOO_DEEP };
  const deeper = createMode(settings, nesting + 1);
  return { ...settings, signOfPart: (amount) => analyze(silenced(amount), undefined, deeper) };
}

function byPredicates(x: Subject, plan: Plan, { signOfPart }: Mode): Verdict {
  const [, isNaN, isZero, isNegative, isPositive] = plan.methods;
  const code = askPredicates(x, isNaN, isZero, isNegative);
  if (!isPositive || !isNonZero(code)) return code;
  const positive = asBoolean(ask(isPositive, x));
  if (typeof positive === 'object') return plan.mayEliminate ? code : positive;
  if (positive === (code === Code.Positive)) return code;
  if (positive) return new Refusal(Reason.Contradiction);
  // All three have said no, as they do of NaN and of a zero that `=== 0` misses.
  const held = plan.check?.(x, code, signOfPart);
  return held === Code.NaN || held === Code.Zero ? held : new Refusal(Reason.Undecided);
}

function convert(x: Subject, methods: Methods): Verdict {
  const toPrimitive = methods[Role.ToPrimitive];
  if (toPrimitive) return asCode(askAbout(toPrimitive, x, 'number'), Reason.NoRoute);
  const valueOf = methods[Role.ValueOf];
  return valueOf ? asCode(ask(valueOf, x), Reason.NoRoute) : new Refusal(Reason.NoRoute);
}

function byConversion(x: Subject, methods: Methods, { inference, signOfPart }: Mode): Verdict {
  const converted = convert(x, methods);
  if (converted === Code.Zero) return inference.readRounded(x, signOfPart) ?? converted;
  return isSettled(converted) ? converted : (inference.read(x, signOfPart) ?? converted);
}

/** Infinity less Infinity is NaN, so "not equal to itself" needs a second witness. */
function confirmNaN(x: Subject, { methods, mayEliminate }: Plan, mode: Mode): Verdict {
  const isNaN = methods[Role.IsNaN];
  const saysNaN = isNaN && asBoolean(ask(isNaN, x));
  if (saysNaN) return saysNaN === true ? Code.NaN : saysNaN;
  const converted = convert(x, methods);
  if (converted !== Code.Zero && isSettled(converted)) return converted;
  const inferred = mode.inference.read(x, mode.signOfPart);
  if (isNonZero(inferred)) return inferred;
  const isNaNByElimination = mayEliminate && saysNaN !== false && converted !== Code.Zero;
  return isNaNByElimination ? Code.NaN : new Refusal(Reason.Undecided);
}

/** For comparisons that could not take a zero, or could not place the value. */
function pastComparisons(x: Subject, methods: Methods, mode: Mode): Verdict | undefined {
  const known = byKnownType(x, mode.signOfPart);
  if (!mode.isThorough) {
    const converted = known ?? byConversion(x, methods, mode);
    return isSettled(converted) ? converted : undefined;
  }
  const found = known ?? mode.inference.read(x, mode.signOfPart);
  // Methods that fail on the value's own kind too are broken, and `sign` does not look past that.
  return found !== undefined && comparesWithItself(x, methods) ? found : undefined;
}

function byRoute(x: Subject, plan: Plan, mode: Mode): Verdict {
  const { methods } = plan;
  if (methods[Role.OwnSign]) return asCode(ask(methods[Role.OwnSign], x), Reason.OwnSignNotNumeric);
  if (methods[Role.IsNegative]) return byPredicates(x, plan, mode);
  if (!methods[Role.Equal] && !methods[Role.Compare]) return byConversion(x, methods, mode);

  const compared = byComparison(x, plan, mode.isThorough);
  if (compared === Code.NaN) return confirmNaN(x, plan, mode);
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
  return byPredicatesAlone(x) ?? follow(mode.planOf(x), x, mode);
}

export function analyze(x: unknown, readText: TextReader | undefined, mode: Mode): Verdict {
  if (typeof x === 'object' && x !== null) return analyzeObject(x as Subject, mode);
  if (typeof x === 'bigint') return codeOfBigInt(x);
  if (typeof x === 'number') return codeOfNumber(x);
  if (typeof x === 'boolean') return mode.inference.readBoolean(x);
  if (typeof x === 'string') return readText ? readText.read(x) : STRINGS_OFF;
  return new Refusal(Reason.WrongType);
}

// Route 2 with no `isPositive`, or with one that fails: what is not zero or negative is positive.

import { Code, Reason, Role } from '../../core/protocol';
import type { Subject } from '../../core/subject';
import { isNonZero, type Verdict } from '../../core/verdict';
import type { Level } from '../levels';
import type { Members } from '../members';
import { findAll, findOptional, type Methods } from '../methods';
import type { Check } from '../plan';
import { askFirstPredicates, confirmSide } from '../predicates';
import { UNDECIDED } from '../user-code';
import { crossCheck } from './cross-check';
import type { GuessingPlan } from './guessing-plan';

function byElimination(x: Subject, methods: Methods, { signOfPart }: Level, check: Check): Verdict {
  const code = askFirstPredicates(x, methods);
  const isPositive = methods[Role.IsPositive];
  if (!isPositive || !isNonZero(code)) return code;
  const side = confirmSide(x, isPositive, code);
  if (typeof side === 'number' || side.reason === Reason.Contradiction) return side;
  if (side !== UNDECIDED) return code;
  const held = check(x, code, signOfPart);
  return held === Code.NaN || held === Code.Zero ? held : side;
}

export function twoPredicates(members: Members): GuessingPlan | undefined {
  const methods = findAll(members, Role.IsZero, Role.IsNegative);
  if (!methods) return undefined;
  const isPositive = findOptional(members, Role.IsPositive);
  if (isPositive) methods[Role.IsPositive] = isPositive;
  const [check, shortcut] = crossCheck(members, methods);
  return {
    methods: { ...methods, ...findAll(members, Role.IsNaN) },
    ask: (x, given, level) => byElimination(x, given, level, check),
    check,
    shortcut,
    mayEliminate: true,
  };
}

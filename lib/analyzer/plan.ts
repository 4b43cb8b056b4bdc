// A plan says how the values of one class are read. It is made by offering a value to each of an
// entry's routes in turn. The twin of `follow` is in native/analyzer/plan.cc.

import type { Code } from '../core/protocol';
import type { Subject } from '../core/subject';
import { Refusal, type Verdict } from '../core/verdict';
import { cached } from './cache';
import type { Level } from './levels';
import type { Guard, Members } from './members';
import type { Methods } from './methods';
import { firstOf, runReader, type Reader, type SignOfPart } from './rule';
import { withWhatWasTried } from './tried';
import { getterThrew } from './user-code';

/** Comes after the methods, and may overrule the code that they gave. */
export type Check = (x: Subject, code: Code, signOfPart: SignOfPart) => Verdict;

export interface Plan {
  /** Comes before the methods, and settles a value that needs none of them. */
  readonly read?: Reader | undefined;
  readonly methods: Methods;
  /** Calls the methods. */
  readonly ask: (x: Subject, methods: Methods, level: Level) => Verdict;
  readonly check?: Check | undefined;
  /** Set if the plan is cached. */
  readonly guard?: Guard | undefined;
}

/**
 * Gives a Plan if the route takes the value, or a Reader that may settle it before later routes do.
 */
export type Route = (members: Members) => Plan | Reader | undefined;

/** How an entry reads an object. The strict entry has one, and `sign` and `fastsign` one each. */
export interface Rulebook {
  readonly routes: readonly Route[];
  /** For a value that no route takes. */
  readonly otherwise: (members: Members) => Plan;
  readonly readBoolean: (x: boolean) => Verdict;
}

export function makePlan(members: Members, { routes, otherwise }: Rulebook): Plan {
  const readers: (Reader | undefined)[] = [];
  let taken: Plan | undefined;
  for (let i = 0; !taken; i++) {
    const found = (routes.at(i) ?? otherwise)(members);
    if (typeof found === 'object') taken = found;
    else readers.push(found);
  }
  const { methods, ask, check, read, ...rest } = taken;
  return { methods, ask, check, read: firstOf([...readers, read]), guard: members.guard, ...rest };
}

export function createPlanner(rulebook: Rulebook): (x: Subject) => Plan | Refusal {
  const planOf = cached((members) => makePlan(members, rulebook));
  return (x) => {
    try {
      return planOf(x);
    } catch (thrown) {
      return getterThrew(thrown);
    }
  };
}

export function byMethods(x: Subject, { methods, ask, check }: Plan, level: Level): Verdict {
  const verdict = ask(x, methods, level);
  if (typeof verdict !== 'number') return withWhatWasTried(x, methods, verdict);
  return check ? check(x, verdict, level.signOfPart) : verdict;
}

export function follow(plan: Plan | Refusal, x: Subject, level: Level): Verdict {
  if (plan instanceof Refusal) return plan;
  return (plan.read && runReader(plan.read, x, level.signOfPart)) ?? byMethods(x, plan, level);
}

// Compiles the cached plan of a class into a function of its own, into which V8 can inline the
// class's members and methods. It must answer as plan.ts does, and cache.test.ts compares the two.
// This is the function for a class with three predicates, shortened:
//
//   (x, block) => {
//     try {                                          // The guard, from this file
//       if (typeof x !== 'object' || !isPrototypeOf.call(prototype, x)) return undefined;
//       let member;
//       if (!((member = x[key0]) === answer0 && ...)) return void silenced(member);
//     } catch { return undefined; }
//     const mark = overflows.count;                  // The calls, from inlined-routes.ts
//     let code;
//     found: {
//       let zero = false;
//       try {
//         zero = call(method2, x);
//         if (overflows.count !== mark) zero = (silenced(zero), overflowedInside());
//       } catch (thrown) { zero = threw(thrown, mark); }
//       if (zero === true) { code = 0; break found; }
//       if (zero !== false) return byMethods(x, replaying(plan, [zero]), level);
//       ...                                          // The same for isNegative and isPositive
//     }
//     return code;
//   }
//
// `x` is the value, and `block` numbers a stretch of an Array. `mark` shows whether the stack has
// overflowed since. Every other name is an argument of `compile`. A plan with a `read` runs that after
// the guard. One with a `check` ends in it, after any shortcut from inference/guessing-plan.ts.

import { canCompile, compile } from '../../core/compile';
import { silenced } from '../../core/promises';
import type { Subject } from '../../core/subject';
import { Refusal, type Verdict } from '../../core/verdict';
import { createLevel, type Level } from '../levels';
import type { Expectation, Guard } from '../members';
import { forReturned } from '../own-sign';
import { byMethods, createPlanner, follow, type Plan, type Rulebook } from '../plan';
import { STATED } from '../routes';
import { getterThrew } from '../user-code';
import { asDecimal } from './decimals';
import { inlinedRoute, inlineStated, type Inlined } from './inlined-routes';

function testOf({ owner, byType, answer }: Expectation, i: number): string {
  const member = `(member = ${owner ? `owner${i}` : 'x'}[key${i}])`;
  if (!byType) return `${member} === answer${i}`;
  return `typeof ${answer === 'object' ? `silenced${member}` : member} === '${answer as string}'`;
}

/** The first lines of the generated function. They return undefined unless `x` passes the guard. */
function statementsOf({ members, conditions }: Guard): string {
  const tests = [
    ...members.map(testOf),
    // By then V8 knows the value's hidden class, and so its prototype at no cost.
    'getPrototypeOf(x) === prototype',
    ...conditions.map((_, i) => `condition${i}(x, block)`),
  ];
  // Only values of this class get past the first test, so the rest sees no other.
  return `try {
    if (typeof x !== 'object' || !isPrototypeOf.call(prototype, x)) return undefined;
    let member;
    if (!(${tests.join(' && ')})) return void silenced(member);
  } catch {
    return undefined;
  }`;
}

function constantsOf({ prototype, members, conditions }: Guard): [string, unknown][] {
  const { getPrototypeOf } = Object;
  const { isPrototypeOf } = Object.prototype;
  return [
    ...Object.entries({ getPrototypeOf, isPrototypeOf, prototype, silenced }),
    ...members.flatMap(({ owner, key, answer }, i): [string, unknown][] => [
      [`owner${i}`, owner],
      [`key${i}`, key],
      [`answer${i}`, answer],
    ]),
    ...conditions.map((holds, i): [string, unknown] => [`condition${i}`, holds]),
  ];
}

/** It gives undefined for a value that does not pass the guard. */
type CompiledPlan = (x: unknown, block?: number) => Verdict | undefined;

/** After so many lookups, the class of the last one becomes `recent`. */
const LOOKUPS_PER_PROMOTION = 8;

const READ = `try {
  const verdict = read(x, signOfPart);
  if (verdict !== undefined) return verdict;
} catch (thrown) {
  return getterThrew(thrown);
}`;

function compilePlan(
  plan: Plan,
  guard: Guard,
  steps: Inlined,
  level: Level,
): CompiledPlan | undefined {
  const { read } = plan;
  const inlined = inlinedRoute(plan, steps);
  const source = `(x, block) => {
    ${statementsOf(guard)} ${read ? READ : ''} ${inlined.source} return byMethods(x, plan, level);
  }`;
  const { signOfPart } = level;
  const own = Object.entries({
    plan,
    level,
    signOfPart,
    read,
    getterThrew,
    byMethods,
    returnedPlans,
  });
  return compile(source, [...constantsOf(guard), ...inlined.constants, ...own]) as
    CompiledPlan | undefined;
}

/** The generated functions of one entry's routes, by class. */
export class CompiledPlans {
  /**
   * The function that is tried first, since values of one class come in runs. Cleared when the task
   * ends.
   */
  recent: CompiledPlan | undefined = undefined;
  readonly #byPrototype = new WeakMap<object, CompiledPlan>();
  readonly #tried = new WeakSet<Plan>();
  #lookups = 0;

  readonly level: Level;
  readonly #planOf: (x: Subject) => Plan | Refusal;
  readonly #inline: (plan: Plan) => Inlined;

  /** `inline` says which method calls to write out for a plan. */
  constructor(rulebook: Rulebook, inline = inlineStated) {
    const planOf = (this.#planOf = createPlanner(rulebook));
    this.#inline = inline;
    this.level = createLevel({
      readObject: (x, level) => asDecimal(x) ?? follow(planOf(x), x, level),
      readBoolean: rulebook.readBoolean,
      readReturned: (amount) => returnedPlans.analyze(amount),
    });
  }

  /** The same as the level's `readObject`. */
  analyze(x: Subject): Verdict {
    if (!canCompile()) return this.level.readObject(x, this.level);
    const analyze = this.#find(x);
    if (analyze && ++this.#lookups === LOOKUPS_PER_PROMOTION) {
      this.#lookups = 0;
      if (!this.recent) this.#forgetRecentLater();
      this.recent = analyze;
    }
    return analyze?.(x) ?? follow(this.#planAndCompile(x), x, this.level);
  }

  #forgetRecentLater(): void {
    void Promise.resolve().then(() => (this.recent = undefined));
  }

  #find(x: Subject): CompiledPlan | undefined {
    try {
      return this.#byPrototype.get(Object.getPrototypeOf(x) as object);
    } catch {
      return undefined; // A proxy threw. Making the plan runs that trap again, and reports it.
    }
  }

  #planAndCompile(x: Subject): Plan | Refusal {
    const plan = this.#planOf(x);
    if (plan instanceof Refusal || !plan.guard?.prototype || this.#tried.has(plan)) return plan;
    this.#tried.add(plan);
    const compiled = compilePlan(plan, plan.guard, this.#inline(plan), this.level);
    if (compiled) this.#byPrototype.set(plan.guard.prototype, compiled);
    return plan;
  }
}

const returnedPlans: CompiledPlans = new CompiledPlans(forReturned(STATED));

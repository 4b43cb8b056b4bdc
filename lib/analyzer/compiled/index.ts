// Compiles the cached plan of a class into a function of that class's own, into which V8
// can inline its members and methods.
//
// There is no rule here. Where code may not be generated, routes.ts gives the same answers.

import { canCompile, compile } from '../../core/compile';
import type { Subject } from '../../core/subject';
import { Refusal, type Verdict } from '../../core/verdict';
import type { Plan } from '../draft';
import type { Inference } from '../hooks';
import type { Guard } from '../members';
import { createPlanner } from '../plan';
import { analyzeObject, byMethods, createMode, follow, type Mode } from '../routes';
import { unreadable } from '../user-code';
import { constantsOf, statementsOf } from './guards';
import { inlinedRoute } from './inlined-routes';

/** Each gives undefined for a value that does not pass the guard. */
interface CompiledPlan {
  readonly analyze: (x: unknown, block?: number) => Verdict | undefined;
  readonly planOf: (x: Subject) => Plan | undefined;
}

/** One lookup in so many makes its class the first to be tried. */
const LOOKUPS_PER_PROMOTION = 8;

const READ = `try {
  const verdict = read(x, signOfPart);
  if (verdict !== undefined) return verdict;
} catch (thrown) {
  return unreadable(thrown);
}`;

function compilePlan(plan: Plan, guard: Guard, mode: Mode): CompiledPlan | undefined {
  const { read } = plan;
  const guarded = statementsOf(guard);
  const inlined = inlinedRoute(plan, mode);
  const source = `{
    analyze(x, block) { ${guarded} ${read ? READ : ''} ${inlined.source} return byMethods(x, plan, mode); },
    planOf(x, block) { ${guarded} return plan; },
  }`;
  const { signOfPart } = mode;
  const own = Object.entries({ plan, mode, signOfPart, read, unreadable, byMethods });
  return compile(source, [...constantsOf(guard), ...inlined.constants, ...own]) as
    CompiledPlan | undefined;
}

/** Those of one mode. */
export class CompiledPlans {
  /** For the class just seen, as values come in runs. It is dropped when the task ends. */
  recent: CompiledPlan['analyze'] | undefined = undefined;
  readonly #byPrototype = new WeakMap<object, CompiledPlan>();
  readonly #tried = new WeakSet<Plan>();
  #lookups = 0;

  constructor(readonly mode: Mode) {}

  /** The same as the mode's `planOf`. */
  planOf(x: Subject): Plan | Refusal {
    return this.#find(x)?.planOf(x) ?? this.#planAndCompile(x);
  }

  /** The same as `analyzeObject`. */
  analyze(x: Subject): Verdict {
    if (!canCompile()) return analyzeObject(x, this.mode);
    const analyze = this.#find(x)?.analyze;
    if (analyze && ++this.#lookups === LOOKUPS_PER_PROMOTION) {
      this.#lookups = 0;
      if (!this.recent) this.#forgetRecentLater();
      this.recent = analyze;
    }
    return analyze?.(x) ?? follow(this.#planAndCompile(x), x, this.mode);
  }

  #forgetRecentLater(): void {
    void Promise.resolve().then(() => (this.recent = undefined));
  }

  #find(x: Subject): CompiledPlan | undefined {
    try {
      return this.#byPrototype.get(Object.getPrototypeOf(x) as object);
    } catch {
      return undefined; // The plan will meet the same proxy trap.
    }
  }

  #planAndCompile(x: Subject): Plan | Refusal {
    const plan = this.mode.planOf(x);
    if (plan instanceof Refusal || !plan.guard?.prototype || this.#tried.has(plan)) return plan;
    this.#tried.add(plan);
    const compiled = compilePlan(plan, plan.guard, this.mode);
    if (compiled) this.#byPrototype.set(plan.guard.prototype, compiled);
    return plan;
  }
}

/** For `sign`, and for `fastsign`. */
export function createPlans(inference: Inference): [CompiledPlans, CompiledPlans] {
  const planOf = createPlanner(inference);
  const plansFor = (isThorough: boolean): CompiledPlans =>
    new CompiledPlans(createMode({ isThorough, inference, planOf }));
  return [plansFor(true), plansFor(false)];
}

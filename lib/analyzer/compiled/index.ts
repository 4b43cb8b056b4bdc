// Compiles the cached plan of a class into a function of that class's own, into which the engine
// can inline its members and methods.
//
// There is no rule here. Where code may not be generated, routes.ts gives the same answers.

import { canCompile, compile } from '../../core/compile';
import type { Subject } from '../../core/subject';
import { Refusal, type Verdict } from '../../core/verdict';
import { planOf, type Plan } from '../plan';
import { analyzeObject, byMethods, follow, type Mode } from '../routes';
import { unreadable } from '../user-code';
import { constantsOf, statementsOf } from './guards';
import { inlinedRoute } from './inlined-routes';

/** Each gives undefined for a value that does not pass the guard. */
interface CompiledPlan {
  readonly analyze: (x: unknown, mode: Mode, block?: number) => Verdict | undefined;
  readonly planOf: (x: Subject) => Plan | undefined;
}

/** One lookup in so many makes its class the first to be tried. */
const LOOKUPS_PER_PROMOTION = 8;

const byPrototype = new WeakMap<object, CompiledPlan>();
const compiledPlans = new WeakSet<Plan>();
let lookups = 0;
/** Values come in runs, and this spares them the lookup. It is dropped when the task ends. */
let recent: CompiledPlan['analyze'] | undefined;

const READ = `try {
  const verdict = read(x, mode.signOfPart);
  if (verdict !== undefined) return verdict;
} catch (thrown) {
  return unreadable(thrown);
}`;

function compilePlan(plan: Plan): void {
  const { guard, read } = plan;
  if (!guard?.prototype || compiledPlans.has(plan)) return;
  compiledPlans.add(plan);
  const guarded = statementsOf(guard);
  const inlined = inlinedRoute(plan);
  const source = `{
    analyze(x, mode, block) { ${guarded} ${read ? READ : ''} ${inlined.source} return byMethods(x, plan, mode); },
    planOf(x, block) { ${guarded} return plan; },
  }`;
  const own = Object.entries({ plan, read, unreadable, byMethods });
  const compiled = compile(source, [...constantsOf(guard), ...inlined.constants, ...own]);
  if (compiled) byPrototype.set(guard.prototype, compiled as CompiledPlan);
}

function compiledFor(x: Subject): CompiledPlan | undefined {
  try {
    return byPrototype.get(Object.getPrototypeOf(x) as object);
  } catch {
    return undefined; // The plan will meet the same proxy trap.
  }
}

function planAndCompile(x: Subject): Plan | Refusal {
  const plan = planOf(x);
  if (!(plan instanceof Refusal)) compilePlan(plan);
  return plan;
}

function forgetRecent(): void {
  recent = undefined;
}

/** The same as `planOf`. */
export function compiledPlanOf(x: Subject): Plan | Refusal {
  return compiledFor(x)?.planOf(x) ?? planAndCompile(x);
}

/** The same as `analyzeObject`. */
export function analyzeCompiled(x: Subject, mode: Mode): Verdict {
  if (!canCompile()) return analyzeObject(x, mode);
  const analyze = compiledFor(x)?.analyze;
  if (analyze && ++lookups === LOOKUPS_PER_PROMOTION) {
    lookups = 0;
    if (!recent) void Promise.resolve().then(forgetRecent);
    recent = analyze;
  }
  return analyze?.(x, mode) ?? follow(planAndCompile(x), x, mode);
}

/** Undefined unless `x` is of a class just seen. Small enough to be inlined into the caller's loop. */
export function analyzeRecent(x: unknown, mode: Mode, block?: number): Verdict | undefined {
  return recent?.(x, mode, block);
}

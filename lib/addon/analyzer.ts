// The analyzer of exact-sign/native. It finds a value's plan and makes the plan's cross-check as the
// other entries do. In between, C++ asks the value's methods and decides what their replies mean.

import { CompiledPlans } from '../analyzer/compiled';
import { inlineShortcut, type GuessingPlan } from '../analyzer/inference/guessing-plan';
import type { Plan, Route, Rulebook } from '../analyzer/plan';
import { createAnalyzer, signOfVerdict, signWith } from '../analyzer/sign';
import type { Analyzer } from '../core/engine';
import { PlanTrait, Role } from '../core/protocol';
import { Refusal } from '../core/verdict';
import type { Addon } from './binding';
import { askOne, askUntilYes, consult } from './host';

/** A bit for each role that the plan has a method for, and after those one for each PlanTrait. */
function traitsOf({ methods, isBelieved, mayEliminate }: GuessingPlan): number {
  let bits = (+!!isBelieved << PlanTrait.IsBelieved) | (+!!mayEliminate << PlanTrait.MayEliminate);
  for (let role = Role.ValueOf; role >= Role.OwnSign; role--) bits = (bits << 1) | +!!methods[role];
  return bits;
}

/** The plans of `rulebook`, with C++ in place of each one's `ask`. */
function plansInCpp(rulebook: Rulebook, readObject: Addon['sign']): CompiledPlans {
  function inCpp(plan: Plan): Plan {
    const traits = traitsOf(plan);
    const asked = { methods: plan.methods, check: plan.check, level: plans.level };
    const ask: Plan['ask'] = (x, methods, level) => {
      // An amount inside another is read by the rule that has found it, in JavaScript.
      if (level !== asked.level) return plan.ask(x, methods, level);
      const found = readObject(x, asked, traits, askUntilYes, askOne, consult);
      return typeof found === 'number' ? found : new Refusal(found[1], found[0]);
    };
    return { ...plan, ask };
  }
  const routes = rulebook.routes.map((route): Route => (members) => {
    const found = route(members);
    return typeof found === 'object' ? inCpp(found) : found;
  });
  const otherwise: Rulebook['otherwise'] = (members) => inCpp(rulebook.otherwise(members));
  const plans: CompiledPlans = new CompiledPlans(
    { ...rulebook, routes, otherwise },
    inlineShortcut,
  );
  return plans;
}

/** `thorough` is the rulebook of `sign`, and `fast` that of `fastsign`. */
export function nativeAnalyzer(addon: Addon, thorough: Rulebook, fast: Rulebook): Analyzer {
  const { codeOfPrimitive } = addon;
  const others = createAnalyzer(plansInCpp(thorough, addon.sign), plansInCpp(fast, addon.fastsign));
  const isPrimitive = (x: unknown): boolean =>
    typeof x === 'number' || typeof x === 'bigint' || typeof x === 'boolean';
  const verdict: Analyzer['verdict'] = (x, textMode) =>
    isPrimitive(x) ? codeOfPrimitive(x) : others.verdict(x, textMode);
  return {
    sign: (x) => (isPrimitive(x) ? signOfVerdict(x, codeOfPrimitive(x)) : others.sign(x)),
    fastsign: (x) => (isPrimitive(x) ? signOfVerdict(x, codeOfPrimitive(x)) : others.fastsign(x)),
    signWith: (x, settings) => signWith(x, settings, verdict),
    code: (x, textMode) => (isPrimitive(x) ? codeOfPrimitive(x) : others.code(x, textMode)),
    verdict,
  };
}

// What the routes of inference/ add to a plan, and how compiled/ writes that as code. It has no rule.

import { Role, type Code } from '../../core/protocol';
import type { Method } from '../../core/subject';
import { inlineStated, type Inlined, type InlinedCall } from '../compiled/inlined-routes';
import type { Plan } from '../plan';
import type { SignOfPart } from '../rule';

/** The key of a field, or a function that gives the field of its `this`. */
export type Accessor = PropertyKey | Method;

/** Tests of fields. If all pass, the plan's check would leave the code as it is, and is skipped. */
export type Shortcut = readonly (readonly [
  field: Accessor,
  test: (value: unknown, code: Code, signOfPart: SignOfPart) => boolean,
])[];

export interface GuessingPlan extends Plan {
  /** Whether `gt`, `lt` and `eq` are believed about 0, with no further numbers tried. */
  readonly isBelieved?: boolean;
  /** Whether it may be positive, or NaN, only because it says that it is nothing else. */
  readonly mayEliminate?: boolean;
  readonly shortcut?: Shortcut | undefined;
}

/** `gt`, `lt` and `eq` of 0. The later steps test how the class takes numbers. */
const CLAIMS = 3;
/** The condition under which `fastsign` takes each step. */
const UNTIL_YES = ['', '!above', '!(above || below)'];

function sourceOf(shortcut: Shortcut): Inlined['shortcut'] {
  const tests = shortcut.map(([field], i) => {
    const value = typeof field === 'function' ? `call(field${i}, x)` : `x[field${i}]`;
    return `test${i}(${value}, code, signOfPart)`;
  });
  const constants = shortcut.flatMap(([field, test], i) =>
    Object.entries({ [`field${i}`]: field, [`test${i}`]: test }),
  );
  return [`try { if (${tests.join(' && ')}) return code; } catch {}`, constants];
}

/** Writes out no method call, and only the shortcut past the check. */
export const inlineShortcut = ({ shortcut }: GuessingPlan): Inlined => ({
  steps: [],
  shortcut: shortcut && sourceOf(shortcut),
});

export function inlineThorough(plan: GuessingPlan): Inlined {
  const { steps } = inlineStated(plan);
  return { ...inlineShortcut(plan), steps: plan.isBelieved ? steps.slice(0, CLAIMS) : steps };
}

export function inlineFast(plan: GuessingPlan): Inlined {
  const inlined = inlineThorough(plan);
  if (!plan.methods[Role.Equal]) return inlined;
  const steps = inlined.steps.map(([call, reply, then], i): InlinedCall => [
    call,
    reply,
    then,
    UNTIL_YES[i],
  ]);
  return { ...inlined, steps };
}

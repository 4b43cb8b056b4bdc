// Finds the route that a value takes, and the methods that it needs. Both analyzers start here.

import { Role } from '../core/protocol';
import type { Subject } from '../core/subject';
import type { Refusal } from '../core/verdict';
import { cached } from './cache';
import type { Inference } from './hooks';
import { Draft, type Plan } from './draft';
import { BEFORE_COMPARISONS, BEFORE_PREDICATES, KNOWN } from './known';
import { hasCompletePredicates, quickerThanComparing } from './known/decimals';
import { bytes, collection, pointInTime, thenable } from './known/signless';
import { findMethod } from './methods';
import { denialBy } from './predicates';
import { unreadable } from './user-code';

function takePredicates(draft: Draft, inference: Inference): boolean {
  const hasThem = hasCompletePredicates(draft.members)
    ? draft.find(Role.IsZero, Role.IsNegative)
    : inference.takePredicates(draft) || draft.find(Role.IsZero, Role.IsNegative, Role.IsPositive);
  if (hasThem) draft.find(Role.IsNaN);
  return hasThem;
}

function takeComparisons(draft: Draft, inference: Inference): boolean {
  const { members, methods } = draft;
  const hasTriple = draft.find(Role.Greater, Role.Less, Role.Equal);
  methods[Role.Compare] = findMethod(members, Role.Compare, inference.comparesOthers);
  if (!hasTriple && !methods[Role.Compare]) return false;
  draft.find(Role.IsNaN);
  if (draft.apply(quickerThanComparing)) return true;
  const denial = denialBy(members);
  draft.check = denial && ((x, code) => denial(x, code) ?? code);
  inference.addToComparisons(draft);
  return true;
}

function chooseRoute(draft: Draft, inference: Inference): void {
  if (draft.apply(thenable) || draft.find(Role.OwnSign) || draft.apply(pointInTime)) return;

  draft.apply(...BEFORE_PREDICATES, inference.beforePredicates);
  if (takePredicates(draft, inference)) return;

  draft.apply(...BEFORE_COMPARISONS);
  // Even the comparisons of a wrapper such as lodash's may run a pending change.
  if (collection(draft.members)) draft.apply(...KNOWN, bytes, collection);
  else if (!takeComparisons(draft, inference)) inference.takeRest(draft, draft.apply(...KNOWN));
}

/** Each planner has a cache of its own. */
export function createPlanner(inference: Inference): (x: Subject) => Plan | Refusal {
  const planOf = cached((members, guard) => {
    const draft = new Draft(members);
    chooseRoute(draft, inference);
    return draft.toPlan(guard);
  });
  return (x) => {
    try {
      return planOf(x);
    } catch (thrown) {
      return unreadable(thrown);
    }
  };
}

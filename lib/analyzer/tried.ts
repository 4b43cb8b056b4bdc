// Adds to a refusal which methods were tried. It only words, and changes no answer.

import { Reason, Role } from '../core/protocol';
import type { Subject } from '../core/subject';
import { Refusal, type Wording } from '../core/verdict';
import { reasonOf } from '../errors/reasons';
import { orElse } from '../errors/render';
import { NAMES, type Methods } from './methods';

const OF_METHODS = [
  Reason.Threw,
  Reason.NotBoolean,
  Reason.NotAnOrder,
  Reason.Contradiction,
  Reason.Undecided,
];
const COMPARING_ROLES = [Role.Greater, Role.Less, Role.Equal, Role.Compare];
const OTHERS = [
  Role.OwnSign,
  Role.IsNaN,
  Role.IsZero,
  Role.IsNegative,
  Role.IsPositive,
  Role.ToPrimitive,
  Role.ValueOf,
];

function describe(x: Subject, methods: Methods): string {
  const list = (roles: Role[]): string =>
    roles
      .filter((role) => methods[role])
      .map((role) =>
        String(orElse(() => NAMES[role].find((key) => key in x), undefined) ?? NAMES[role][0]),
      )
      .join(', ');
  const comparisons = list(COMPARING_ROLES);
  return comparisons ? `${comparisons}, with plain numbers such as 0` : list(OTHERS);
}

export function withWhatWasTried(x: Subject, methods: Methods, refusal: Refusal): Refusal {
  if (!OF_METHODS.includes(refusal.reason)) return refusal;
  const why = (): string => `${reasonOf(refusal)}. Tried: ${describe(x, methods)}`;
  // Reason.Unsure advises adding a `[signSymbol]` method, so a class that has one gets Described.
  return new Refusal(methods[Role.OwnSign] ? Reason.Described : Reason.Unsure, [
    why,
    undefined,
    refusal,
  ] satisfies Wording);
}

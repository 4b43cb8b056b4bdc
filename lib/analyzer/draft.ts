// A plan says how the values of one class are read. A draft is one that is being made.

import { Role } from '../core/protocol';
import type { Method } from '../core/subject';
import type { Guard, Members } from './members';
import { findMethod, type Methods } from './methods';
import { firstOf, readerOf, type Check, type Reader, type Rule, type Shortcut } from './rule';

export interface Plan {
  /** Comes before the methods, and settles a value that needs none of them. */
  readonly read: Reader | undefined;
  /** Only those that the route will call. */
  readonly methods: Methods;
  /** Whether its triple check needs no test of how it takes numbers. */
  readonly isBelieved: boolean;
  /** Whether it may be positive, or NaN, only because it says that it is nothing else. */
  readonly mayEliminate: boolean;
  readonly check: Check | undefined;
  readonly shortcut: Shortcut | undefined;
  /** Set if the plan is cached. */
  readonly guard: Guard | undefined;
}

export class Draft {
  readonly methods = new Array<Method | undefined>(Role.ValueOf + 1).fill(undefined);
  isBelieved = false;
  mayEliminate = false;
  check: Check | undefined;
  shortcut: Shortcut | undefined;
  readonly #readers: (Reader | undefined)[] = [];

  constructor(readonly members: Members) {}

  /** Takes all of these methods, or none. */
  find(...roles: Role[]): boolean {
    const hasAll = roles.every((role) => (this.methods[role] = findMethod(this.members, role)));
    if (!hasAll) for (const role of roles) this.methods[role] = undefined;
    return hasAll;
  }

  /** Says whether one of the rules applies. */
  apply(...rules: Rule[]): boolean {
    const reader = readerOf(rules, this.members);
    this.#readers.push(reader);
    return reader !== undefined;
  }

  toPlan(guard: Guard | undefined): Plan {
    const { methods, isBelieved, mayEliminate, check, shortcut } = this;
    const read = firstOf(this.#readers);
    return { read, methods, isBelieved, mayEliminate, check, shortcut, guard };
  }
}

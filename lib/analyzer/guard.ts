// The record of what the rules asked of one value, and of what it answered.

import { get, type Subject } from '../core/subject';

/** What a member was: that very value, or only of that type. */
export interface Expectation {
  /** Its prototype or class. Undefined for the value itself. */
  readonly owner: Subject | undefined;
  readonly key: PropertyKey;
  readonly byType: boolean;
  readonly answer: unknown;
}

/** What must hold of a value for the same rules to apply to it. */
export class Guard {
  readonly members: Expectation[] = [];
  /** Whatever is not a single member, such as the list of its keys. */
  readonly conditions: ((x: Subject, block?: number) => boolean)[] = [];

  constructor(readonly prototype: object | null) {}

  expect(key: PropertyKey, byType: boolean, answer: unknown, owner?: Subject): void {
    const isThere = (other: Expectation): boolean =>
      other.key === key && other.byType === byType && other.owner === owner;
    if (!this.members.some(isThere)) this.members.push({ owner, key, byType, answer });
  }
}

export function passes({ members, conditions }: Guard, x: Subject): boolean {
  try {
    for (const { owner, key, byType, answer } of members) {
      const member = get(owner ?? x, key);
      if ((byType ? typeof member : member) !== answer) return false;
    }
    return conditions.every((holds) => holds(x));
  } catch {
    return false; // The rules know what a getter that throws means.
  }
}

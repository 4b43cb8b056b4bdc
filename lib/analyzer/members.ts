// The one way in which a route looks at a value. Every answer is recorded in a Guard, which can then
// tell whether another value would give the same ones.

import { call } from '../core/calls';
import { get, type Method, type Subject } from '../core/subject';

/** What a member must be: `answer` itself, or with `byType` of the type that `answer` names. */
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
  /** Further tests, such as that the value has the same list of keys. */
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

const { __lookupGetter__: lookUpGetter } = Object.prototype as Subject;

export const getterOf = (x: Subject, key: PropertyKey): Method | undefined =>
  call(lookUpGetter, x, key) as Method | undefined;

/** For each name, a function that calls the method of that name on its `this`. */
const callers = new Map<PropertyKey, Method>();

function callerOf(key: PropertyKey): Method {
  const caller: Method =
    callers.get(key) ??
    function (...args) {
      return (this as Record<PropertyKey, Method>)[key](...args);
    };
  callers.set(key, caller);
  return caller;
}

export class Members {
  #x: Subject;

  /** Answers are added to `guard`, if there is one. */
  constructor(
    x: Subject,
    readonly prototype: object | null,
    readonly guard?: Guard,
  ) {
    this.#x = x;
  }

  /** Lets go of the value, since a cached plan may keep this object alive. */
  close(): void {
    this.#x = {};
  }

  /** Looks at the value, and leaves it to the caller to record what it saw. */
  peek<T>(read: (x: Subject) => T): T {
    return read(this.#x);
  }

  /** Looks at the value, and requires the same answer of any other. */
  observe<T>(read: (x: Subject) => T, isSame: (a: T, b: T) => boolean = Object.is): T {
    const answer = read(this.#x);
    this.guard?.conditions.push((x) => isSame(read(x), answer));
    return answer;
  }

  /** The `typeof` of a member. A getter that throws counts as absent. */
  type(key: PropertyKey): string {
    let answer = 'undefined';
    try {
      answer = typeof get(this.#x, key);
    } catch {
      // A member that is only a hint need not cost a value its sign.
    }
    this.guard?.expect(key, true, answer);
    return answer;
  }

  has(key: PropertyKey): boolean {
    return this.type(key) !== 'undefined';
  }

  hasAny(keys: readonly PropertyKey[]): boolean {
    return keys.some((key) => this.has(key));
  }

  can(key: PropertyKey): boolean {
    return this.type(key) === 'function';
  }

  canAny(keys: readonly PropertyKey[]): boolean {
    return keys.some((key) => this.can(key));
  }

  /** A string or boolean by which a class marks its values. */
  tag(key: PropertyKey): string | boolean | undefined {
    const value = get(this.#x, key);
    const isTag = typeof value === 'string' || typeof value === 'boolean';
    this.guard?.expect(key, !isTag, isTag ? value : typeof value);
    return isTag ? value : undefined;
  }

  method(key: PropertyKey): Method | undefined {
    const value = get(this.#x, key);
    const isInherited = typeof value === 'function' && !Object.hasOwn(this.#x, key);
    this.guard?.expect(key, !isInherited, isInherited ? value : typeof value);
    if (typeof value !== 'function') return undefined;
    if (isInherited) return value as Method;
    // A method that belongs to one value could keep it alive, so it is called by its name.
    this.observe((x) => Object.hasOwn(x, key));
    return callerOf(key);
  }

  /** A getter that gives a boolean. A field is data, and may mean anything. */
  flag(key: PropertyKey): Method | undefined {
    if (this.type(key) !== 'boolean') return undefined;
    const readOwn: Method = function () {
      return (this as Subject)[key];
    };
    return this.observe((x) => {
      const getter = getterOf(x, key);
      return getter && Object.hasOwn(x, key) ? readOwn : getter;
    });
  }
}

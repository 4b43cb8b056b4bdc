// The one way in which a rule looks at a value. Every answer is recorded, so that cache.ts can tell
// whether another value would give the same ones.

import { call } from '../core/calls';
import { areSame } from '../core/lists';
import { get, type Method, type Subject } from '../core/subject';

/** What a member was: that very value, or only of that type. */
export interface Expectation {
  /** Its prototype or class. Undefined for the value itself. */
  readonly owner: Subject | undefined;
  readonly key: PropertyKey;
  readonly byType: boolean;
  readonly answer: unknown;
}

/** What must hold of a value for the same rules to apply to it. */
export interface Guard {
  readonly prototype: object | null;
  readonly members: Expectation[];
  /** Whatever is not a single member, such as the list of its keys. */
  readonly conditions: ((x: Subject, block?: number) => boolean)[];
}

/** The key of a field, or a function that gives the field of its `this`. */
export type Accessor = PropertyKey | Method;

/** The value itself or one of its prototypes, with the keys that it defines. */
export interface Level {
  readonly owner: object;
  readonly keys: readonly (string | symbol)[];
}

/** A proxy can have ancestors without end. */
const DEEPEST_ANCESTOR = 16;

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

const { __lookupGetter__: lookUpGetter } = Object.prototype as Subject;

export const getterOf = (x: Subject, key: PropertyKey): Method | undefined =>
  call(lookUpGetter, x, key) as Method | undefined;

const parentOf = (object: object): object | null => Object.getPrototypeOf(object) as object | null;

/** Object.prototype, of any realm. */
const isRoot = (object: object): boolean =>
  object === Object.prototype || (!parentOf(object) && Object.hasOwn(object, 'isPrototypeOf'));

function ownKeysOf(x: object): (string | symbol)[] {
  const names: (string | symbol)[] = Object.getOwnPropertyNames(x);
  const symbols = Object.getOwnPropertySymbols(x);
  return symbols.length > 0 ? names.concat(symbols) : names;
}

export function ancestorsOf(prototype: object | null): Level[] {
  const levels: Level[] = [];
  for (let owner = prototype; owner && !isRoot(owner); owner = parentOf(owner)) {
    if (levels.length === DEEPEST_ANCESTOR) throw new RangeError('It has too many prototypes');
    levels.push({ owner, keys: ownKeysOf(owner) });
  }
  return levels;
}

const areSameLevels = (a: readonly Level[], b: readonly Level[]): boolean =>
  a.length === b.length &&
  a.every(({ owner, keys }, i) => owner === b[i].owner && areSame(keys, b[i].keys));

/** Gives a function that asks about a value only the first time. */
export function once<T>(ask: (members: Members) => T): (members: Members) => T {
  return (members) => {
    if (!members.answers.has(ask)) members.answers.set(ask, ask(members));
    return members.answers.get(ask) as T;
  };
}

export class Members {
  /** Those of `once`. */
  readonly answers = new Map<unknown, unknown>();
  #x: Subject | undefined;
  readonly prototype: object | null;
  readonly #guard: Guard | undefined;
  #ownKeys: Level['keys'] | undefined;
  #ancestors: readonly Level[] | undefined;

  /** Answers are added to `guard`, if there is one. */
  constructor(x: Subject, prototype: object | null, guard?: Guard) {
    this.#x = x;
    this.prototype = prototype;
    this.#guard = guard;
  }

  /** Lets go of the value, since a cached reader may keep this object alive. */
  close(): void {
    this.#x = undefined;
  }

  #read(key: PropertyKey): unknown {
    return this.#x && get(this.#x, key);
  }

  #expect(key: PropertyKey, byType: boolean, answer: unknown, owner?: Subject): void {
    const expected = this.#guard?.members;
    const isThere = (other: Expectation): boolean =>
      other.key === key && other.byType === byType && other.owner === owner;
    if (!expected?.some(isThere)) expected?.push({ owner, key, byType, answer });
  }

  /** A member of a prototype or class. A getter that throws counts as absent. */
  shared(owner: unknown, key: PropertyKey): unknown {
    if (Object(owner) !== owner) return undefined;
    let answer;
    try {
      answer = get(owner as Subject, key);
    } catch {
      // As in `type`.
    }
    this.#expect(key, false, answer, owner as Subject);
    return answer;
  }

  #observe<T>(read: (x: Subject) => T, isSame: (a: T, b: T) => boolean = Object.is): T {
    const answer = read(this.#x ?? {});
    this.#guard?.conditions.push((x) => isSame(read(x), answer));
    return answer;
  }

  /** The same for what belongs to the class, which is read once for a block of an Array's values. */
  #observeClass<T>(read: () => T, isSame: (a: T, b: T) => boolean = Object.is): T {
    const answer = read();
    let heldIn: number | undefined;
    this.#guard?.conditions.push((_x, block) => {
      if (block !== undefined && block === heldIn) return true;
      const holds = isSame(read(), answer);
      heldIn = holds ? block : undefined;
      return holds;
    });
    return answer;
  }

  /** The `typeof` of a member. A getter that throws counts as absent. */
  type(key: PropertyKey): string {
    let answer = 'undefined';
    try {
      answer = typeof this.#read(key);
    } catch {
      // A member that is only a hint need not cost a value its sign.
    }
    this.#expect(key, true, answer);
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
    const value = this.#read(key);
    const isTag = typeof value === 'string' || typeof value === 'boolean';
    this.#expect(key, !isTag, isTag ? value : typeof value);
    return isTag ? value : undefined;
  }

  method(key: PropertyKey): Method | undefined {
    const value = this.#read(key);
    const isMethod = typeof value === 'function';
    const isOwn = isMethod && this.owns(key);
    if (isMethod && !isOwn) {
      this.#expect(key, false, value);
      return value as Method;
    }
    this.#expect(key, true, typeof value);
    if (!isOwn) return undefined;
    // A method that belongs to one value could keep it alive, so it is called by its name.
    this.#observe((x) => Object.hasOwn(x, key));
    return callerOf(key);
  }

  /** For a key that `method` or `flag` has been asked about, as they record the answer. */
  owns(key: PropertyKey): boolean {
    return Object.hasOwn(this.#x ?? {}, key);
  }

  /** Whether it inherits all of these methods from one prototype. */
  areOfOneClass(keys: readonly PropertyKey[]): boolean {
    if (!keys.every((key) => this.method(key))) return false;
    const levels = [{ keys: ownKeysOf(this.#x ?? {}) }, ...ancestorsOf(this.prototype)];
    const depthOf = (key: PropertyKey): number =>
      levels.findIndex((level) => level.keys.includes(key as string));
    return keys.every((key) => depthOf(key) > 0 && depthOf(key) === depthOf(keys[0]));
  }

  /**
   * The very method, or else getter, under `key`, which is not to be kept. One that belongs to the
   * value counts as the same for as long as `textOf` gives the same.
   */
  code(key: PropertyKey, textOf: (code: Method) => string): Method | undefined {
    const found = this.method(key) ?? this.flag(key);
    if (!found || !this.#x || !this.owns(key)) return found;
    const codeIn = (x: Subject): Method => {
      const member = get(x, key);
      return (typeof member === 'function' ? member : getterOf(x, key)) as Method;
    };
    this.#observe((x) => textOf(codeIn(x)));
    return codeIn(this.#x);
  }

  /** A getter that gives a boolean. A field is data, and may mean anything. */
  flag(key: PropertyKey): Method | undefined {
    if (this.type(key) !== 'boolean') return undefined;
    const readOwn: Method = function () {
      return (this as Subject)[key];
    };
    return this.#observe((x) => {
      const getter = getterOf(x, key);
      return getter && Object.hasOwn(x, key) ? readOwn : getter;
    });
  }

  get ownKeys(): Level['keys'] {
    return (this.#ownKeys ??= this.#observe(ownKeysOf, areSame));
  }

  get ancestors(): readonly Level[] {
    return (this.#ancestors ??= this.#observeClass(
      () => ancestorsOf(this.prototype),
      areSameLevels,
    ));
  }

  /** The getter, or else the function, that a prototype has under `key`. It is not called. */
  definition(owner: object, key: PropertyKey): { getter?: Method; method?: Method } {
    const findGetter = (): Method | undefined => Object.getOwnPropertyDescriptor(owner, key)?.get;
    if (findGetter()) return { getter: this.#observeClass(findGetter) };
    const value = this.#read(key);
    const isMethod = typeof value === 'function';
    this.#expect(key, !isMethod, isMethod ? value : typeof value);
    return isMethod ? { method: value as Method } : {};
  }

  /** The class that a prototype belongs to. */
  classOf(prototype = this.prototype): Subject | undefined {
    return this.shared(prototype, 'constructor') as Subject | undefined;
  }

  /** Whether it has no class. */
  get isLiteral(): boolean {
    const prototype = this.prototype;
    return !prototype || this.#observeClass(() => parentOf(prototype) === null);
  }
}

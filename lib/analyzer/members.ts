// The one door through which a value's members are looked up. What a survey finds through it holds
// for any value that would give the same answers, which lets surveys.ts remember it for a class.

import type { Method, Subject } from '../core/subject';

/** One answer: the very value of a member, or only its type. */
export interface Note {
  readonly key: PropertyKey;
  readonly byType: boolean;
  readonly answer: unknown;
}

/** A proxy can have ancestors without end. */
const DEEPEST_ANCESTOR = 8;
const PROTOBUF_TS_TYPE = Symbol.for('protobuf-ts/message-type');

function callerOf(key: PropertyKey): Method {
  return function (...args) {
    return (this as Record<PropertyKey, Method>)[key](...args);
  };
}

function orUndefined<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export class Members {
  #x: Subject | undefined;
  readonly #prototype: object | null;
  #name: string | undefined;
  /** The value's own keys, if they were asked for. */
  askedKeys: readonly string[] | undefined;

  /** Answers are added to `notes`, if there is one. */
  constructor(
    x: Subject,
    prototype: object | null,
    readonly notes?: Note[],
  ) {
    this.#x = x;
    this.#prototype = prototype;
  }

  /** Lets go of the value, since what the survey found may keep this object alive. */
  close(): void {
    this.#x = undefined;
  }

  #read(key: PropertyKey): unknown {
    return this.#x?.[key];
  }

  /** The `typeof` of a member. A getter that throws counts as absent. */
  type(key: PropertyKey): string {
    let answer = 'undefined';
    try {
      answer = typeof this.#read(key);
    } catch {
      // A member that is only a hint need not cost a value its sign.
    }
    this.notes?.push({ key, byType: true, answer });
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
    this.notes?.push({ key, byType: !isTag, answer: isTag ? value : typeof value });
    return isTag ? value : undefined;
  }

  method(key: PropertyKey): Method | undefined {
    const value = this.#read(key);
    const isMethod = typeof value === 'function';
    if (!this.notes) return isMethod ? (value as Method) : undefined;

    // A method that belongs to one value could keep it alive, so only its name is remembered.
    const isShared = isMethod && value === orUndefined(() => (this.#prototype as Subject)[key]);
    this.notes.push({ key, byType: !isShared, answer: isShared ? value : typeof value });
    if (isShared) return value as Method;
    return isMethod ? callerOf(key) : undefined;
  }

  keys(): readonly string[] {
    return (this.askedKeys ??= Object.keys(this.#x ?? {}));
  }

  /** The class, whose static members may be read when a value is. */
  get class(): Subject | undefined {
    return orUndefined(
      () => (this.#prototype as Subject | null)?.constructor as unknown as Subject,
    );
  }

  /** Whether a class of this name is among its ancestors, in any realm. */
  inherits(name: string): boolean {
    let ancestor = this.#prototype;
    for (let depth = 0; ancestor && depth < DEEPEST_ANCESTOR; depth++) {
      const owner: unknown = Object.getOwnPropertyDescriptor(ancestor, 'constructor')?.value;
      if (typeof owner === 'function' && owner.name === name) return true;
      ancestor = Object.getPrototypeOf(ancestor) as object | null;
    }
    return false;
  }

  /** What the type calls itself, or '' if it is only an Object. */
  get name(): string {
    return (this.#name ??= this.#findName());
  }

  #findName(): string {
    const marks = ['$typeName', '$type', Symbol.toStringTag];
    const mark = marks.find((key) => this.type(key) === 'string');
    const name = orUndefined(() => {
      if (mark) return this.tag(mark);
      // Protobuf runtimes keep a description of the message on its prototype.
      const prototype = this.#prototype as Subject | null;
      const type = prototype?.[PROTOBUF_TS_TYPE] ?? prototype?.$type ?? this.class;
      return (type as Subject).typeName ?? (type as Subject).name;
    });
    return typeof name === 'string' && name !== 'Object' ? name : '';
  }

  /** Whether it is bare data, such as a row or parsed JSON, that no class vouches for. */
  get isPlain(): boolean {
    const prototype = this.#prototype;
    return this.name === '' && (prototype === null || Object.getPrototypeOf(prototype) === null);
  }
}

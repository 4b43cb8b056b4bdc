const ignore = (): undefined => undefined;

function silence(value: object): void {
  try {
    // Not the value's own `then`, which may start a query.
    if ('then' in value) void Promise.prototype.then.call(value, undefined, ignore);
  } catch {
    // It is no promise.
  }
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  try {
    if (typeof value !== 'object' || value === null) return false;
    return typeof (value as Partial<PromiseLike<unknown>>).then === 'function';
  } catch {
    return false;
  }
}

/**
 * For whatever a user's getter or method has returned. Nobody will await it, so a promise that
 * rejected would end the process.
 */
export function silenced<T>(value: T): T {
  if (typeof value === 'object' && value !== null) silence(value);
  return value;
}

/**
 * For the promises in an Array or a Set, which are awaited one by one. One that rejected before its
 * turn would end the process, where it should reach the caller.
 */
export function silenceAll(list: unknown, start = 0): void {
  try {
    const items: unknown = list instanceof Set ? [...list] : list;
    if (!Array.isArray(items)) return;
    for (let i = start, { length } = items; i < length; i++) {
      const item: unknown = items[i];
      if (typeof item === 'object' && item !== null && 'then' in item) silence(item);
    }
  } catch {
    // The reader will meet the same getter.
  }
}

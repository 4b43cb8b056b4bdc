export const ignore = (): undefined => undefined;

function silence(value: object, onFulfilled?: (result: unknown) => void): void {
  try {
    // Not the value's own `then`, which may start a query.
    if ('then' in value) void Promise.prototype.then.call(value, onFulfilled, ignore);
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
 * Gives `value` back. If it is a promise from a user's getter or method, nobody will await it, so
 * this keeps its rejection from ending the process.
 */
export function silenced<T>(value: T): T {
  if (typeof value === 'object' && value !== null) silence(value);
  return value;
}

/**
 * Silences the promises in a source, since one that rejects before its turn to be awaited would end
 * the process. `depth` is how many levels of Arrays and Sets to look into.
 */
export function silenceAll(value: unknown, depth: number): void {
  if (typeof value !== 'object' || value === null) return;
  const silenceInside = (inner: unknown): void => {
    silenceAll(inner, depth);
  };
  silence(value, depth > 0 ? silenceInside : undefined);
  if (depth === 0) return;
  try {
    const items: unknown = value instanceof Set ? [...value] : value;
    if (!Array.isArray(items)) return;
    for (let i = 0, { length } = items; i < length; i++) {
      if (depth > 1) silenceAll(items[i], depth - 1);
      else silenced(items[i]);
    }
  } catch {
    // A getter threw. The walk over the column runs it again, and reports it.
  }
}

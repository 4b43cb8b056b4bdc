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

// Two ways to call a function that matter to V8's optimiser.

/** `method.call(receiver, ...args)`, even for a method that overrides `call`. V8 can inline it. */
export const call = Function.prototype.call.bind(Function.prototype.call) as (
  method: unknown,
  receiver: unknown,
  ...args: unknown[]
) => unknown;

/**
 * Keeps `slowPath` from being inlined, by hiding it in an array. Once a service has passed other
 * types to `sign`, their code would otherwise make it too large to inline into a loop over numbers.
 */
export function outOfLine<A extends unknown[], R>(slowPath: (...args: A) => R): (...args: A) => R {
  const slot = [slowPath];
  return (...args) => call(slot[0], undefined, ...args) as R;
}

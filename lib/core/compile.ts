// V8 reads a property fast only at a place in the code that has seen few classes. A function
// compiled for one class has such places to itself.

// A browser would report the attempt as a breach of its content security policy.
let isAllowed = !('document' in globalThis || 'importScripts' in globalThis);
let count = 0;

export const canCompile = (): boolean => isAllowed;

/**
 * The value of `expression`, or undefined where code may not be generated. The expression must be
 * the package's own text: whatever comes from a user goes in through `constants`.
 */
export function compile(expression: string, constants: readonly [string, unknown][]): unknown {
  if (!isAllowed) return undefined;
  const names = constants.map(([name]) => name);
  // Functions with the same text would share their feedback.
  const body = `'use strict'; return ${expression}; // ${count++}`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- see above
    const make = new Function(...names, body) as (...values: unknown[]) => unknown;
    return make(...constants.map(([, value]) => value));
  } catch (error) {
    if (!(error instanceof RangeError)) isAllowed = false; // A full stack will empty again.
    return undefined;
  }
}

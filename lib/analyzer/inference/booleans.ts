// `true` is taken for 1, and `false` for 0.

import type { Reader, Rule } from '../rule';
import { readSource } from './sources';

const readBoxed: Reader = (x) => {
  const isBoxed = Object.prototype.toString.call(x) === '[object Boolean]';
  return isBoxed ? +Boolean.prototype.valueOf.call(x) : undefined;
};

/** Its valueOf gives no number. */
export const boxedBoolean: Rule = (members) => {
  const valueOf = members.method('valueOf');
  if (!valueOf || valueOf === Object.prototype.valueOf) return undefined;
  if (!readSource(valueOf).text.includes('[native code]')) return undefined;
  try {
    // Only that of Boolean does this, in any realm.
    return valueOf.call(false) === false ? readBoxed : undefined;
  } catch {
    return undefined;
  }
};

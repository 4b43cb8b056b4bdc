import type { Reader, Rule } from '../rule';

const readBoolean: Reader = (x) => {
  const isBoxed = Object.prototype.toString.call(x) === '[object Boolean]';
  return isBoxed ? +Boolean.prototype.valueOf.call(x) : undefined;
};

/** A boxed number or bigint converts, but a boxed boolean's valueOf gives no number. */
export const boxedBoolean: Rule = (members) => {
  const valueOf = members.method('valueOf');
  if (!valueOf || valueOf === Object.prototype.valueOf) return undefined;
  if (!Function.prototype.toString.call(valueOf).includes('[native code]')) return undefined;
  try {
    // Only that of Boolean does this, in any realm.
    return valueOf.call(false) === false ? readBoolean : undefined;
  } catch {
    return undefined;
  }
};

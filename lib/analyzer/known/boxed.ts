import type { Rule } from '../rule';

/** A boxed number or bigint converts, but a boxed boolean's valueOf gives no number. */
export const boxedBoolean: Rule = (members) => {
  if (!members.inherits('Boolean')) return undefined;
  return (x) => {
    const isBoxed = Object.prototype.toString.call(x) === '[object Boolean]';
    return isBoxed ? +Boolean.prototype.valueOf.call(x) : undefined;
  };
};

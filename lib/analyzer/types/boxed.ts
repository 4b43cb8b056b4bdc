import type { Kind } from './kind';

/** A boxed number or bigint converts, but a boxed boolean's valueOf gives no number. */
export const boxedBoolean: Kind = (look) => {
  if (!look.inherits('Boolean')) return undefined;
  return (x) => {
    const isBoxed = Object.prototype.toString.call(x) === '[object Boolean]';
    return isBoxed ? +Boolean.prototype.valueOf.call(x) : undefined;
  };
};

/** A pattern that is built when first used. One with a Unicode property slows down loading. */
export function lazyPattern(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}

const DIGIT = /* @__PURE__ */ lazyPattern('\\p{Nd}', 'u');

/** Whether it has a decimal digit of any system. */
export const hasDigit = (text: string): boolean => DIGIT().test(text);

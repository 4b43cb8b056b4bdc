/**
 * The key of the method by which any type can state its own sign. The method returns a number or
 * bigint whose sign is the answer. It is `Symbol.for('exact-sign.sign')`, so a type can opt in
 * without importing this package.
 */
export declare const signSymbol: unique symbol;

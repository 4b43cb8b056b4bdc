/**
 * The key of the method by which any class can state its sign. The method returns the amount: a
 * number, a bigint, a numeral as text, or a library's value. The key is
 * `Symbol.for('exact-sign.sign')`, so a class can use it without importing this package.
 */
export declare const signSymbol: unique symbol;

// Classes that compare by a number derived from their field: by an offset, a factor, a clamp or a
// rounding. That number is their value, whatever the field holds.

const TYPES = { number: String, bigint: (n) => `${n}n`, text: (n) => `'${n}.00'` };

/** Each gives an expression for the value, given one for the field as a number. */
const DERIVATIONS = {
  'what is left of a limit': (n) => `500 - ${n}`,
  'a bias': (n) => `${n} - 500`,
  'a small bias': (n) => `${n} - 0.25`,
  'a rate of zero': (n) => `${n} * 0`,
  'a negative rate': (n) => `${n} * -2`,
  'a floor at zero': (n) => `Math.max(0, ${n})`,
  'a floor above zero': (n) => `Math.max(100, ${n})`,
  'a cap below zero': (n) => `Math.min(-1, ${n})`,
  'a rounding': (n) => `Math.round(${n} / 1000)`,
  'a truncation': (n) => `Math.trunc(${n} / 100)`,
};

const METHODS = {
  compareTo: (v) => `compareTo(n) { return Math.sign((${v}) - n); }`,
  'cmp by ===': (v) => `cmp(n) { const v = ${v}; return v === n ? 0 : v < n ? -1 : 1; }`,
  'the triple check': (v) =>
    `gt(n) { return ${v} > n; } lt(n) { return ${v} < n; } eq(n) { return ${v} === n; }`,
  'a helper': (v) => `rest() { return ${v}; } compareTo(n) { return this.rest() - n; }`,
  'whole numbers only': (v) =>
    `compareTo(n) { const other = BigInt(n); return ${v} < other ? -1 : Number(${v} > other); }`,
};

const AMOUNTS = [0, 1, -1, 40, -40, 499, 500, 501, -500, 7e9];

/** Each has a name, and values with their signs. */
export function* derivedClasses() {
  for (const [type, write] of Object.entries(TYPES))
    for (const [derivation, derive] of Object.entries(DERIVATIONS))
      for (const [methods, define] of Object.entries(METHODS))
        for (const className of ['Budget', 'Money'])
          for (const field of ['cents', 'amount', 'value']) {
            // Whole numbers cannot tell 0.25 from a '0.00' that `===` has missed.
            if (derivation === 'a small bias' && methods === 'whole numbers only') continue;
            const Class = (0, eval)(`(class ${className} {
              constructor(held) { this.${field} = held; this.currency = 'EUR'; }
              ${define(derive(`Number(this.${field})`))}
            })`);
            const cases = AMOUNTS.map((n) => [
              new Class((0, eval)(write(n))),
              Math.sign((0, eval)(derive(`(${n})`))) + 0,
            ]);
            yield { name: [className, type, field, derivation, methods].join(', '), cases };
          }
}

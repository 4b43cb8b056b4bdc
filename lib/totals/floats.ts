// Float32 and float16. One of them stands for the one amount of the scale that rounds to it.

interface NarrowFloat {
  readonly name: string;
  /** How many bits of a value it keeps. */
  readonly bits: number;
  /** The distance from zero to its next value. */
  readonly smallest: number;
  readonly round: (size: number) => number;
}

export const FLOAT32: NarrowFloat = {
  name: 'float32',
  bits: 24,
  smallest: 2 ** -149,
  round: Math.fround,
};

export const FLOAT16: NarrowFloat = {
  name: 'float16',
  bits: 11,
  smallest: 2 ** -24,
  round(size) {
    const step = Math.max(2 ** (Math.floor(Math.log2(size)) - 10), FLOAT16.smallest);
    return Math.round(size / step) * step;
  },
};

export function numberOfFloat16(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return (sign * (exponent ? (1024 + fraction) * (1 << (exponent - 1)) : fraction)) / (1 << 24);
}

/** The size from which its values lie more than one unit apart: 131,072 for float32 and cents. */
export function tooCoarseFrom({ bits, smallest }: NarrowFloat, unitsInOne: number): number {
  let step = 1;
  while (step * unitsInOne > 1) step /= 2;
  return step < smallest ? 0 : step * 2 ** bits;
}

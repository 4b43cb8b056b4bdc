// Seeded inputs, so that each case's process makes the same ones.

const SPECIALS = [NaN, NaN, Infinity, -Infinity];

export function seededRandom(): () => number {
  let state = 0x2545f491;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Random in sign, with 10% NaN or infinite. */
export function randomFloats(length: number): Float64Array {
  const random = seededRandom();
  const values = new Float64Array(length);
  for (let i = 0; i < length; i++) {
    values[i] = random() < 0.1 ? SPECIALS[Math.floor(random() * 4)] : (random() - 0.5) * 1000;
  }
  return values;
}

/** All positive, so that every branch is predicted. */
export function predictableFloats(length: number): Float64Array {
  return Float64Array.from({ length }, (_, i) => i + 0.5);
}

export function randomBytes(length: number): ArrayBuffer {
  const random = seededRandom();
  return new Uint8Array(length).map(() => random() * 256).buffer;
}

/** Draws from eight values, half of them negative, so that even huge ones stay in cache. */
export function randomPicks<T>(length: number, make: (whole: number) => T): T[] {
  const random = seededRandom();
  const pool = Array.from({ length: 8 }, (_, i) => make(i % 2 ? i : -i - 1));
  return Array.from({ length }, () => pool[Math.floor(random() * pool.length)]);
}

/** As flat as the strings that a driver gives. */
export const flattened = (texts: string[]): string[] =>
  JSON.parse(JSON.stringify(texts)) as string[];

/** Such as -12345.67, random in sign. */
export function randomAmounts(length: number): string[] {
  const random = seededRandom();
  const texts = Array.from({ length }, () => ((random() - 0.5) * 2e5).toFixed(2));
  return flattened(texts);
}

/** From -7 to 123456789.12: one to nine whole digits, and up to two after the point. */
export function variedAmounts(length: number): string[] {
  const random = seededRandom();
  const below = (limit: number): number => Math.floor(random() * limit);
  const texts = Array.from({ length }, () =>
    ((random() - 0.5) * 2 * 10 ** (1 + below(9))).toFixed([0, 1, 2, 2, 2][below(5)]),
  );
  return flattened(texts);
}

/** Such as -$12,345.67. */
export function asDollars(amount: string): string {
  return Buffer.from(amount.replace(/\d/, '$$$&').replace(/\B(?=\d{3}\.)/, ',')).toString();
}

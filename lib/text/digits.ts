// What a reading has asked of the digits of a text.
//
// As a rule it asks only whether any of them is not zero. Wherever the grammar looks closer, it does
// so through the Cursor, which notes that here. shapes.ts relies on it.

export class DigitUse {
  /** By index in the text: the values that would have led the same way. */
  readonly ranges = new Map<number, readonly [low: number, high: number]>();
  /** Digits that do not bear on the sign, as in an exponent. */
  readonly ignored = new Set<number>();
  /** Whether they decide in a way that these cannot express. */
  needsEveryDigit = false;

  narrow(at: number, low: number, high: number): void {
    const [least, most] = this.ranges.get(at) ?? [0, 9];
    this.ranges.set(at, [Math.max(low, least), Math.min(high, most)]);
  }

  /** Whether the other has asked nothing more. */
  covers({ ranges, ignored, needsEveryDigit }: DigitUse): boolean {
    const isWithin = ([at, [low, high]]: [number, readonly [number, number]]): boolean => {
      const [least, most] = this.ranges.get(at) ?? [0, 9];
      return least >= low && most <= high;
    };
    return (
      !needsEveryDigit &&
      [...ranges].every(isWithin) &&
      [...ignored].every((at) => this.ignored.has(at))
    );
  }
}

/** Where each part of an amount stands in its text. A part that is absent is at -1. */
export interface Positions {
  readonly text: string;
  markAt: number;
  numberAt: number;
  numberEnd: number;
  labelAt: number;
  /** That of the caller's label, or 1. */
  factor: number;
  /** The currencies, percent signs and multiplier in letters, each with its end. */
  readonly units: (readonly [start: number, end: number])[];
}

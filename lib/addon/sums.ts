// Calls the addon's kernels for amounts, and turns their sums into bigints.

import type { Column, Kernels, ScaledJob, Totals } from '../core/engine';
import { Code, MOST_DIGITS } from '../core/protocol';
import type { Addon } from './binding';

/**
 * Receives the struct `Sums` of native/kernels/sums.h: negative places, positive places and a
 * count.
 */
export const sums = new BigUint64Array(2 * MOST_DIGITS + 1);

const WORDS = 8;

/** `shift` is the power of ten that turns a sum into units. */
function addSums(totals: Totals, places: number, base: bigint, shift: number): void {
  for (const code of [Code.Negative, Code.Positive]) {
    const first = code === Code.Negative ? 0 : MOST_DIGITS;
    let sum = 0n;
    for (let i = places - 1; i >= 0; i--) sum = sum * base + sums[first + i];
    if (sum === 0n) continue;
    const power = 10n ** BigInt(Math.abs(shift));
    totals.add(code, shift < 0 ? sum / power : sum * power);
  }
}

/** A magnitude as 32-bit words. One that is too large for them becomes the largest that fits. */
function wordsOfMagnitude(magnitude: bigint): Uint32Array {
  const words = new BigUint64Array(WORDS / 2);
  for (let i = 0; i < words.length; i++) words[i] = magnitude >> BigInt(64 * i);
  return new Uint32Array(magnitude >> 256n ? words.fill(-1n).buffer : words.buffer);
}

const missingLists = new WeakMap<ReadonlySet<unknown>, Uint8Array>();

/** The ASCII texts in `missing`, each followed by a zero byte. */
function listOf(missing: ReadonlySet<unknown>): Uint8Array {
  let list = missingLists.get(missing);
  if (!list) {
    const texts = [...missing].filter((each) => typeof each === 'string' && /^[ -~]*$/.test(each));
    list = new TextEncoder().encode(texts.map((text) => `${text as string}\0`).join(''));
    missingLists.set(missing, list);
  }
  return list;
}

type AmountKernels = Pick<Kernels, 'decimalCodes' | 'integerCodes' | 'floatCodes'>;

export function nativeAmountKernels(addon: Addon): AmountKernels {
  /** Accepts magnitudes below `limit`. `shift` is the power of ten that turns one into units. */
  function addNumbers(column: Column, limit: bigint, shift: number, job: ScaledJob): void {
    const { element, values, length, validity, firstBit } = column;
    const { scaleRule, badCode, out, totals } = job;
    // prettier-ignore
    addon.numberCodes(
      element, values, length, validity, firstBit, wordsOfMagnitude(limit - 1n), Math.max(0, -shift),
      scaleRule.unitsInOne, badCode, out, sums,
    );
    if (totals) addSums(totals, WORDS, 2n ** 32n, shift);
  }

  return {
    decimalCodes({ layout, index, buffers }, { validity, firstBit }, job) {
      const { scaleRule: rule, missing, badCode, out, totals } = job;
      // prettier-ignore
      addon.decimalCodes(
        layout, index, buffers, validity, firstBit, rule && rule.precision - rule.scale, rule?.scale,
        missing && listOf(missing), badCode, out, sums,
      );
      if (totals && rule) addSums(totals, rule.precision, 10n, 0);
    },
    integerCodes(column, places, job) {
      const { scale, precision } = job.scaleRule;
      const digits = Math.max(0, precision - scale + places);
      addNumbers(column, 10n ** BigInt(digits), scale - places, job);
    },
    floatCodes(column, sureBelow, job) {
      addNumbers(column, BigInt(sureBelow), 0, job);
    },
  };
}

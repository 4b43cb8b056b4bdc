// Checks the options `strings` and `labels`.

import type { TextMode } from '../core/engine';
import { lazyPattern } from '../core/patterns';
import { areSame } from '../core/subject';
import { badArgument, usageError } from '../errors';
import { renderKey } from '../errors/render';
import { decimalMode } from '../text/decimals';
import { amountMode, durationMode, labelledMode, numeralMode } from '../text/modes';
import { Labels } from '../text/money/labels';
import { readEntries } from './options';

const MOST_KEPT = 16;

/**
 * A mode learns the shapes of the texts that it reads, so the last few are kept between calls. The
 * key is what the options say, and not their objects, which may change.
 */
export class RecentlyUsed<Made> {
  readonly #all: { key: readonly unknown[]; made: Made }[] = [];

  findOrMake(key: readonly unknown[], make: () => Made): Made {
    const place = this.#all.findIndex((kept) => areSame(kept.key, key));
    const [kept] = place < 0 ? [{ key, made: make() }] : this.#all.splice(place, 1);
    if (this.#all.push(kept) > MOST_KEPT) this.#all.shift();
    return kept.made;
  }
}

/**
 * A label may not begin with a digit, a sign or a mark, which would be taken for part of the
 * number.
 */
const BAD_START = lazyPattern('^($|[\\p{Nd}\\p{Pd}\\p{Cf}+\u2212().,])', 'u');

export function checkLabels(entries: readonly unknown[]): Labels {
  const labels = new Labels();
  for (let i = 0; i < entries.length; i += 2) {
    const [key, factor] = [entries[i] as string, entries[i + 1]];
    const word = key.trim();
    if (BAD_START().test(word)) {
      throw badArgument('A label', 'a word or symbol, not a number or sign', key, RangeError);
    }
    if (factor !== 1 && factor !== -1) {
      const type = typeof factor === 'number' ? RangeError : undefined;
      throw badArgument(`In labels, the value of ${renderKey(key)}`, '1 or -1', factor, type);
    }
    if (labels.factorOf(word) === -factor) {
      throw usageError(`labels gives ${renderKey(key)} both signs, as letter case does not count`);
    }
    labels.add(word, factor);
  }
  return labels;
}

const labelled = new RecentlyUsed<TextMode>();

function modeWith(labels: unknown): TextMode {
  const entries = readEntries('labels', labels);
  return labelled.findOrMake(entries, () => labelledMode(checkLabels(entries)));
}

function modeFor(strings: unknown): TextMode | undefined {
  if (strings === undefined || strings === false) return undefined;
  if (strings === true) return numeralMode;
  if (strings === 'decimal') return decimalMode;
  if (strings === 'amount') return amountMode;
  if (strings === 'duration') return durationMode;
  throw badArgument('strings', "a boolean, 'decimal', 'amount' or 'duration'", strings);
}

export function checkStrings(strings: unknown, labels: unknown): TextMode | undefined {
  const mode = modeFor(strings);
  if (labels === undefined) return mode;
  if (strings !== 'amount') throw usageError("labels needs the option strings: 'amount'");
  return modeWith(labels);
}

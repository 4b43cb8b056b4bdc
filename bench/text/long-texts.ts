// One text that is read to its end and then refused. The time is for each character.

import type { SignOptions } from '../../lib/entries';
import { loadEntry, type Group, type Work } from '../case';

function lengthCases(strings: SignOptions['strings'], start: string, repeated: string): Group {
  const nearMiss = (length: number) => (): Work => {
    const signOf = loadEntry('default').createSign({ strings, codeshift: 0 });
    // Decoding gives a flat string, so the first run has nothing to copy.
    const text = Buffer.from(`${start}${repeated.repeat(length / repeated.length)}!`).toString();
    return { items: length, run: () => signOf(text) };
  };
  return { '10 MB': nearMiss(1e7), '100 MB': nearMiss(1e8) };
}

export const lengthGroups: Record<string, Group> = {
  'a numeral': lengthCases(true, '0', ',000'),
  'an amount': lengthCases('amount', '($0', ',000'),
  'a duration': lengthCases('duration', '-', '1h30m'),
};

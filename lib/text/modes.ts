// The readers that the option `strings` chooses between.

import type { TextReader } from '../core/engine';
import { wordingOf } from '../core/errors';
import { lazyPattern } from '../core/patterns';
import { TextForms } from '../core/protocol';
import { refuse, type Refusal, type Verdict } from '../core/verdict';
import { readAmount } from './amounts';
import { readDuration } from './durations';
import type { Label } from './labels';
import { readNumeral } from './numerals';

type Read = (text: string) => Verdict;

const ANY_LETTER = lazyPattern('\\p{L}', 'u');
const NO_LABELS: readonly Label[] = [];
const readBareAmount: Read = (text) => readAmount(text, NO_LABELS);

const AMOUNT = ['amount', readBareAmount] as const;
const DURATION = ['duration', readDuration] as const;

function readerOf(read: Read, forms: TextForms, others: (readonly [string, Read])[]): TextReader {
  const namingAnother = (text: string, refusal: Refusal): Refusal =>
    refuse(() => {
      const mode = others.find(([, other]) => typeof other(text) === 'number')?.[0];
      return wordingOf(refusal) + (mode ? `. It can be read with { strings: '${mode}' }` : '');
    });
  const reader: Read = (text) => {
    const verdict = read(text);
    return typeof verdict === 'number' ? verdict : namingAnother(text, verdict);
  };
  return Object.assign(reader, { forms });
}

export const numeralReader = readerOf(readNumeral, TextForms.Numerals, [AMOUNT, DURATION]);
export const durationReader = readerOf(readDuration, TextForms.None, [AMOUNT]);
const bareAmountReader = readerOf(readBareAmount, TextForms.Amounts, [DURATION]);

export function amountReader(labels: readonly Label[]): TextReader {
  if (labels.length === 0) return bareAmountReader;
  // The kernel settles no text that has a letter, so only a label with none can overrule it.
  const allHaveLetters = labels.every(({ upperCase }) => ANY_LETTER().test(upperCase));
  const forms = allHaveLetters ? TextForms.Amounts : TextForms.Numerals;
  const longestFirst = [...labels].sort((a, b) => b.length - a.length);
  return readerOf((text) => readAmount(text, longestFirst), forms, [DURATION]);
}

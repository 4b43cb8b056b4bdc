// The modes that the option `strings` chooses between. Each tries the shapes that it has seen, and
// then its grammar.

import type { ShapedMode } from '../core/engine';
import { Code } from '../core/protocol';
import { ShapeBudget, type Shape } from '../core/shape';
import { codeOr, refuse, type Refusal, type Verdict } from '../core/verdict';
import { adviceOf, reasonOf } from '../errors/reasons';
import { readDuration } from './durations/grammar';
import { misdecoding } from './misdecoding';
import { readAmount } from './money/grammar';
import { Labels } from './money/labels';
import { readNumeral } from './numerals';
import { shapeOf, type Grammar } from './shapes/finding';
import { LONGEST_SHAPE, ShapeTrie } from './shapes/trie';

/** A mode that is used for fewer texts than this does not repay finding their shapes. */
const READINGS_BEFORE_SHAPES = 32;

/** For a text whose shape and grammar disagree, as when another thread has written to its row. */
const CHANGED = refuse('it changed as it was read');

const NO_LABELS = new Labels();
const readBareAmount: Grammar = (text, use) => readAmount(text, NO_LABELS, use);

const OR_AMOUNT = ['amount', readBareAmount] as const;
const OR_DURATION = ['duration', readDuration] as const;

export class GrammarMode implements ShapedMode {
  readonly #grammar: Grammar;
  readonly #otherModes: readonly (readonly [string, Grammar])[];
  readonly #budget = new ShapeBudget();
  readonly #trie = new ShapeTrie();
  #readings = 0;

  constructor(grammar: Grammar, otherModes: readonly (readonly [string, Grammar])[] = []) {
    this.#grammar = grammar;
    this.#otherModes = otherModes;
  }

  read(text: string): Verdict {
    const code = this.code(text);
    return code === Code.NoSign ? this.#refusalOf(text) : code;
  }

  code(text: string): Code {
    return this.#trie.match(text) ?? this.#readAndAddShape(text);
  }

  codeByGrammar(text: string): Code {
    return codeOr(Code.NoSign, this.#grammar(text));
  }

  shapeOf(text: string): Shape | undefined {
    return shapeOf(text, this.#grammar);
  }

  #readAndAddShape(text: string): Code {
    const isWorthIt = text.length <= LONGEST_SHAPE && ++this.#readings > READINGS_BEFORE_SHAPES;
    const shape = isWorthIt && this.#budget.allowsAnother() && this.shapeOf(text);
    if (shape) this.#trie.add(shape);
    return this.codeByGrammar(text);
  }

  #refusalOf(text: string): Refusal {
    const byGrammar = (): Refusal => {
      const verdict = misdecoding(text) ?? this.#grammar(text);
      return typeof verdict === 'number' ? CHANGED : verdict;
    };
    const advice = (): string | undefined => {
      const mode = this.#otherModes.find(([, other]) => typeof other(text) === 'number')?.[0];
      const inMode =
        mode &&
        `If it is meant as a${mode === 'amount' ? 'n' : ''} ${mode}, pass { strings: '${mode}' }`;
      return [adviceOf(byGrammar()), inMode].filter(Boolean).join('. ');
    };
    return refuse(() => reasonOf(byGrammar()), advice);
  }
}

export const numeralMode: ShapedMode = new GrammarMode(readNumeral, [OR_AMOUNT, OR_DURATION]);
export const durationMode: ShapedMode = new GrammarMode(readDuration, [OR_AMOUNT]);
export const amountMode: ShapedMode = new GrammarMode(readBareAmount, [OR_DURATION]);

export function labelledMode(labels: Labels): ShapedMode {
  return new GrammarMode((text, use) => readAmount(text, labels, use), [OR_DURATION]);
}

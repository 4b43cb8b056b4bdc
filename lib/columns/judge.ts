// Gives the code of one row that is a JavaScript value, or throws under `invalid: 'throw'`.

import { call } from '../core/calls';
import type { Analyzer, TextReader } from '../core/engine';
import { rowError } from '../core/errors';
import { silenced } from '../core/promises';
import { Code, Reason } from '../core/protocol';
import { render } from '../core/render';
import type { Subject } from '../core/subject';
import { codeOfBigInt, codeOfNumber, Refusal, refuse } from '../core/verdict';
import type { Reading } from './reading';

export const PICK_A_FIELD = 'To read one field of each row, pass the option by';

export class Judge {
  readonly by: Reading['by'];
  readonly #verdictOn: Analyzer['verdict'];
  readonly #readText: TextReader | undefined;
  readonly #throws: boolean;

  constructor({ engine, readText, by, throws }: Reading) {
    this.by = by;
    this.#verdictOn = engine.analyzer.verdict;
    this.#readText = readText;
    this.#throws = throws;
  }

  codeOfRow(row: unknown, index: number): Code {
    const { by } = this;
    if (by === undefined) return this.codeOfValue(row, index);
    let x;
    try {
      x = typeof by === 'string' ? (row as Subject)[by] : call(by, undefined, row);
    } catch (thrown) {
      return this.codeOfFailedRow(row, thrown, index);
    }
    return this.codeOfValue(x, index);
  }

  codeOfValue(x: unknown, index: number): Code {
    if (typeof x === 'number') return codeOfNumber(x);
    if (typeof x === 'bigint') return codeOfBigInt(x);
    if (typeof x === 'string') return this.codeOfText(x, index);
    return this.analyze(this.by === undefined ? x : silenced(x), index);
  }

  codeOfText(text: string, index: number): Code {
    const code = this.#readText?.code(text) ?? Code.Invalid;
    return code === Code.Invalid && this.#throws ? this.analyze(text, index) : code;
  }

  /** For a row that could not be fetched, or on which `by` threw. */
  codeOfFailedRow(row: unknown, thrown: unknown, index: number): Code {
    const isNamed = typeof this.by === 'string';
    if (!this.#throws || (row === null && isNamed)) return Code.Invalid;
    const reason = typeof this.by === 'function' ? Reason.ByThrew : Reason.Unreadable;
    throw rowError(index, row, new Refusal(reason, thrown));
  }

  /** The same as `codeOfValue`, with no quicker way for primitives. */
  analyze(x: unknown, index: number): Code {
    if (x === null) return Code.Invalid;
    const verdict = this.#verdictOn(x, this.#readText);
    if (typeof verdict === 'number') return verdict;
    if (!this.#throws) return Code.Invalid;
    throw rowError(index, x, this.#withRemedy(x, verdict));
  }

  /** What helps in a column differs from what helps in `sign`. */
  #withRemedy(x: unknown, refusal: Refusal): Refusal {
    const { by } = this;
    if (x === undefined) {
      const source = typeof by === 'string' ? `the field ${render(by)} is absent` : 'it is absent';
      return refuse(`${source}. Only null counts as a missing value`);
    }
    if (refusal.reason === Reason.WrongType) return refuse('it is not a numeric value');
    const mayBeRow = by === undefined && refusal.reason === Reason.NoRoute;
    return mayBeRow ? refuse(`it is not a number. ${PICK_A_FIELD}`) : refusal;
  }
}

// Reads text in C++, by its shapes. A kernel keeps the shapes that it has learnt between calls.

import type { Nulls, ShapedReader, TextKernel } from '../../core/engine';
import { hasDigit } from '../../core/patterns';
import { Code, LONGEST_ROW, Pending } from '../../core/protocol';
import { ShapeBudget } from '../../core/shape';
import { rowsFrom, type RowFinder } from '../../kernels/text-rows';
import { markNulls, type Context, type Segment } from './segment';

const MOST_KEPT = 8;

class ShapeMatcher {
  readonly kernel: TextKernel;
  readonly #missing: ReadonlySet<string>;
  readonly #budget = new ShapeBudget();

  constructor(
    readonly newKernel: () => TextKernel,
    readonly reader: ShapedReader,
    missing: readonly string[],
  ) {
    this.kernel = newKernel();
    // A text with a digit shares its shape with others, so ArrowReader tells if it is missing.
    this.#missing = new Set(missing.filter((text) => !hasDigit(text)));
    this.addShapeOf('', 0); // The bytes of a null row are as a rule empty.
  }

  /** False if it has added none. Bytes that are no UTF-8 would not match their own shape. */
  addShapeOf(text: string, byteLength: number): boolean {
    if (byteLength > LONGEST_ROW || !this.#budget.allowsAnother() || text.includes('\ufffd'))
      return false;
    const shape = this.reader.shapeOf(text);
    return shape !== undefined && this.kernel.add({ ...shape, isMissing: this.#missing.has(text) });
  }
}

/** By reader, and then by the missing texts as JSON. */
const matchers = new WeakMap<ShapedReader, Map<string, ShapeMatcher>>();
const keys = new WeakMap<ReadonlySet<unknown>, string>();

function keyOf(missing: ReadonlySet<unknown>): string {
  const key =
    keys.get(missing) ?? JSON.stringify([...missing].filter((each) => typeof each === 'string'));
  keys.set(missing, key);
  return key;
}

export function matcherFor(
  reader: ShapedReader,
  newKernel: () => TextKernel,
  missing: ReadonlySet<unknown> | undefined,
): ShapeMatcher {
  const key = missing ? keyOf(missing) : '[]';
  const kept = matchers.get(reader) ?? new Map<string, ShapeMatcher>();
  let matcher = kept.get(key);
  if (matcher?.newKernel !== newKernel) {
    if (kept.size === MOST_KEPT) kept.clear();
    matcher = new ShapeMatcher(newKernel, reader, JSON.parse(key) as string[]);
    matchers.set(reader, kept.set(key, matcher));
  }
  return matcher;
}

/** New shapes come in bursts, so after one the kernel takes only this many rows, and then more. */
const FIRST_WINDOW = 512;

/** A kernel settles each row whose shape it knows. Any other is read, and its shape is added. */
export function writingByShapes(
  finder: RowFinder,
  nulls: Nulls,
  matcher: ShapeMatcher,
  { kernels, badCode }: Context,
): Segment['write'] {
  /** Fills `out` up to the first row that adds a shape, and gives how many rows that is. */
  const writeWindow = (start: number, out: Int8Array): number => {
    matcher.kernel.textCodes(rowsFrom(finder.column, start), badCode === Pending.Bad, out);
    markNulls(kernels, nulls, start, out);
    const first = kernels.findCode(out, Pending.Unread);
    for (let i = first < 0 ? out.length : first; i < out.length; i++) {
      if (out[i] !== (Pending.Unread as number)) continue;
      const text = finder.textOf(start + i);
      const code = text === undefined ? Code.Invalid : matcher.reader.codeByGrammar(text);
      out[i] = code === Code.Invalid ? badCode : code;
      if (text !== undefined && matcher.addShapeOf(text, finder.to - finder.from)) return i + 1;
    }
    return out.length;
  };

  return (start, out) => {
    for (let at = 0, size = out.length; at < out.length;) {
      const window = out.subarray(at, at + size);
      const written = writeWindow(start + at, window);
      size = written < window.length ? FIRST_WINDOW : 4 * size;
      at += written;
    }
  };
}

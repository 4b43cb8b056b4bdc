// Reads text in C++, by its shapes. A kernel keeps the shapes that it has learnt between calls.

import type { Nulls, ShapedMode, TextKernel } from '../../core/engine';
import { hasDigit } from '../../core/patterns';
import { Code, LONGEST_ROW, Pending } from '../../core/protocol';
import { ShapeBudget } from '../../core/shape';
import { rowsFrom, type RowFinder } from '../../kernels/text-rows';
import { markNulls, type ArrowContext, type Segment } from './segment';

const MOST_MATCHERS = 8;

class ShapeMatcher {
  readonly kernel: TextKernel;
  readonly #missing: ReadonlySet<string>;
  readonly #budget = new ShapeBudget();

  constructor(
    readonly newKernel: () => TextKernel,
    readonly mode: ShapedMode,
    missing: readonly string[],
  ) {
    this.kernel = newKernel();
    // A text with a digit shares its shape with others, so ArrowWalk checks that one against
    // `missing`.
    this.#missing = new Set(missing.filter((text) => !hasDigit(text)));
    this.addShapeOf('', 0); // The bytes of a null row are as a rule empty.
  }

  /**
   * Gives whether it added a shape. It adds none for bad UTF-8, which would not match its own
   * bytes.
   */
  addShapeOf(text: string, byteLength: number): boolean {
    if (byteLength > LONGEST_ROW || !this.#budget.allowsAnother() || text.includes('\ufffd'))
      return false;
    const shape = this.mode.shapeOf(text);
    return shape !== undefined && this.kernel.add({ ...shape, isMissing: this.#missing.has(text) });
  }
}

/** By mode, and then by the missing texts as JSON. */
const matchers = new WeakMap<ShapedMode, Map<string, ShapeMatcher>>();
const keys = new WeakMap<ReadonlySet<unknown>, string>();

function missingAsJson(missing: ReadonlySet<unknown>): string {
  const key =
    keys.get(missing) ?? JSON.stringify([...missing].filter((each) => typeof each === 'string'));
  keys.set(missing, key);
  return key;
}

export function matcherFor(
  mode: ShapedMode,
  newKernel: () => TextKernel,
  missing: ReadonlySet<unknown> | undefined,
): ShapeMatcher {
  const key = missing ? missingAsJson(missing) : '[]';
  const kept = matchers.get(mode) ?? new Map<string, ShapeMatcher>();
  let matcher = kept.get(key);
  if (matcher?.newKernel !== newKernel) {
    if (kept.size === MOST_MATCHERS) kept.clear();
    matcher = new ShapeMatcher(newKernel, mode, JSON.parse(key) as string[]);
    matchers.set(mode, kept.set(key, matcher));
  }
  return matcher;
}

/**
 * New shapes come in bursts. So after one, the kernel gets only so many rows, and then ever more.
 */
const FIRST_WINDOW = 512;

/** A kernel settles each row whose shape it knows. Any other is read, and its shape is added. */
export function writingByShapes(
  finder: RowFinder,
  nulls: Nulls,
  matcher: ShapeMatcher,
  { kernels, badCode }: ArrowContext,
): Segment['write'] {
  /** Fills `out` up to the first row that adds a shape, and gives how many rows that is. */
  const writeWindow = (start: number, out: Int8Array): number => {
    matcher.kernel.textCodes(rowsFrom(finder.column, start), badCode === Pending.Bad, out);
    markNulls(kernels, nulls, start, out);
    const first = kernels.findCode(out, Pending.Unread);
    for (let i = first < 0 ? out.length : first; i < out.length; i++) {
      if (out[i] !== (Pending.Unread as number)) continue;
      const text = finder.textOf(start + i);
      const code = text === undefined ? Code.NoSign : matcher.mode.codeByGrammar(text);
      out[i] = code === Code.NoSign ? badCode : code;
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

// Text kernels, each with the shapes of the texts that it has had. They are kept between calls.

import type { ShapedReader, TextKernel } from '../../core/engine';
import { hasDigit } from '../../core/patterns';
import { LONGEST_ROW } from '../../core/protocol';
import { ShapeBudget } from '../../core/shape';

const MOST_KEPT = 8;

export class ShapeMatcher {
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

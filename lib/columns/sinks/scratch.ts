// Temporary memory for codes. Fresh memory is slow to touch, so the last array is used again for as
// long as the garbage collector leaves it.

const SMALLEST_KEPT = 1024;

interface Shelf {
  spare?: Int8Array | undefined;
}

/** A WeakRef keeps its target alive until the job ends, so there is one shelf for all arrays. */
let weakShelf: WeakRef<Shelf> | undefined;

/** It has at least that length, and what it holds is unknown. */
export function borrowScratch(length: number): Int8Array {
  const shelf = length < SMALLEST_KEPT ? undefined : weakShelf?.deref();
  const spare = shelf?.spare;
  if (!spare || spare.length < length) return new Int8Array(length);
  shelf.spare = undefined;
  return spare;
}

export function returnScratch(scratch: Int8Array): void {
  if (scratch.length < SMALLEST_KEPT || typeof WeakRef === 'undefined') return;
  const shelf = weakShelf?.deref();
  if (shelf) shelf.spare = scratch;
  else weakShelf = new WeakRef({ spare: scratch });
}

// Temporary memory for codes. Fresh memory is slow to touch, so the last array is used again for as
// long as the garbage collector leaves it.

const SMALLEST_KEPT = 1024;

interface Holder {
  spare?: Int8Array | undefined;
}

/** A WeakRef keeps its target alive until the job ends, so there is one holder for all arrays. */
let weakHolder: WeakRef<Holder> | undefined;

/** Gives an array of at least that length. It may hold codes from an earlier call. */
export function borrowScratch(length: number): Int8Array {
  const holder = length < SMALLEST_KEPT ? undefined : weakHolder?.deref();
  const spare = holder?.spare;
  if (!spare || spare.length < length) return new Int8Array(length);
  holder.spare = undefined;
  return spare;
}

export function returnScratch(scratch: Int8Array): void {
  if (scratch.length < SMALLEST_KEPT || typeof WeakRef === 'undefined') return;
  const holder = weakHolder?.deref();
  if (holder) holder.spare = scratch;
  else weakHolder = new WeakRef({ spare: scratch });
}

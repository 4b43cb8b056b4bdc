// Temporary room for codes. Fresh memory is slow to touch, so the last room is used again for as
// long as the garbage collector leaves it.

const SMALLEST_KEPT = 1024;

let spare: WeakRef<Int8Array> | undefined;

/** What the room holds at first is unknown. `use` may call this again. */
export function withScratch<T>(length: number, use: (codes: Int8Array) => T): T {
  if (length < SMALLEST_KEPT || typeof WeakRef === 'undefined') return use(new Int8Array(length));
  const kept = spare;
  const memory = kept?.deref();
  const room = memory && memory.length >= length ? memory : new Int8Array(length);
  spare = undefined;
  const result = use(room.subarray(0, length));
  spare = room === memory ? kept : new WeakRef(room);
  return result;
}

// The hash table of shapes that the C++ text kernel reads. native/kernels/text.h describes its
// memory.

import {
  Code,
  HASH_FACTOR,
  LONGEST_ROW,
  Pending,
  PROBES,
  ShapeLayout,
  SLOT_BITS,
} from '../core/protocol';
import type { Place, Shape } from '../core/shape';

const FIRST_ENTRIES = 32;
const MOST_ENTRIES = 4096;
/** Entry 0 stands in every empty slot, and has a length that no row has. */
const NO_LENGTH = 0xff;

/** All digits hash alike, and so does all that is not ASCII, which has the digits of other scripts. */
const hashedAs = (byte: number): number => Math.min(Math.max((byte ^ 0x30) - 9, 0), 0x80 - 9);

/** As `FirstSlotOf` in native/kernels/text.h. */
function firstSlotOf(row: Uint8Array): number {
  const words = new BigUint64Array(LONGEST_ROW / 8);
  new Uint8Array(words.buffer).set(row.map(hashedAs));
  const hash = words.reduceRight(
    (rest, word) => BigInt.asUintN(64, (rest + word) * HASH_FACTOR),
    0n,
  );
  return Number(hash >> BigInt(64 - SLOT_BITS));
}

let encoder: InstanceType<typeof TextEncoder> | undefined;

/**
 * The shape as UTF-8 bytes. Undefined if the digits of a place differ in more than their last byte.
 */
function bytePlacesOf({ places }: Shape): Place[] | undefined {
  const bytePlaces: Place[] = [];
  for (const { low, span, counts } of places) {
    const bytes = (encoder ??= new TextEncoder()).encode(String.fromCodePoint(low));
    if (low >= 0x80 && (low & 0x3f) + span > 0x3f) return undefined;
    bytes.forEach((byte, i) => {
      bytePlaces.push({ low: byte, span: i === bytes.length - 1 ? span : 0, counts });
    });
  }
  return bytePlaces;
}

export class ShapeTable {
  readonly slots = new Uint16Array((1 << SLOT_BITS) + PROBES);
  entries = new Uint8Array(FIRST_ENTRIES * ShapeLayout.Size);
  #count = 1;

  constructor() {
    this.entries[ShapeLayout.Length] = NO_LENGTH;
  }

  /** False if the table has no room for the shape. */
  add(shape: Shape): boolean {
    const places = bytePlacesOf(shape);
    if (!places || places.length > LONGEST_ROW) return false;
    if (this.#count === MOST_ENTRIES) {
      this.slots.fill(0);
      this.#count = 1;
    }
    const first = firstSlotOf(Uint8Array.from(places, ({ low }) => low));
    const free = this.slots.subarray(first, first + PROBES).indexOf(0);
    if (free < 0) return false;

    // The length is set last, so an entry that a stopped script has half written matches no row.
    const entry = this.#newEntry();
    entry[ShapeLayout.Length] = NO_LENGTH;
    entry
      .fill(0, ShapeLayout.Low, ShapeLayout.Length)
      .fill(0xff, ShapeLayout.Span, ShapeLayout.Counts);
    places.forEach(({ low, span, counts }, i) => {
      entry[ShapeLayout.Low + i] = low;
      entry[ShapeLayout.Span + i] = span;
      entry[ShapeLayout.Counts + i] = counts ? 0xff : 0;
    });
    const codes = [shape.ifLowest, shape.otherwise];
    const isBad = (code: Code): boolean => code === Code.NoSign && !shape.isMissing;
    entry.set(
      [...codes, ...codes.map((code) => (isBad(code) ? Pending.Bad : code))],
      ShapeLayout.Codes,
    );
    entry[ShapeLayout.Length] = places.length;
    this.slots[first + free] = this.#count++;
    return true;
  }

  #newEntry(): Uint8Array {
    const start = this.#count * ShapeLayout.Size;
    if (start === this.entries.length) {
      const larger = new Uint8Array(2 * start);
      larger.set(this.entries);
      this.entries = larger;
    }
    return this.entries.subarray(start, start + ShapeLayout.Size);
  }
}

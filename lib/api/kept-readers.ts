// A reader of text learns the shapes that it meets, so the last few are kept between calls. They are
// kept by what the options say, and not by their objects, which may change.

import { areSame } from '../core/lists';

const MOST_KEPT = 16;

interface Kept<Reader> {
  readonly key: readonly unknown[];
  readonly reader: Reader;
}

export class KeptReaders<Reader> {
  readonly #all: Kept<Reader>[] = [];

  findOrMake(key: readonly unknown[], make: () => Reader): Reader {
    const place = this.#all.findIndex((kept) => areSame(kept.key, key));
    const [kept] = place < 0 ? [{ key, reader: make() }] : this.#all.splice(place, 1);
    if (this.#all.push(kept) > MOST_KEPT) this.#all.shift();
    return kept.reader;
  }
}

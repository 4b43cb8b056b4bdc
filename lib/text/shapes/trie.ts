// Matches a string against the shapes seen so far, in one pass and with no branch on a character.

import type { Code } from '../../core/protocol';
import type { Shape } from '../../core/shape';
import { zeroOf } from '../characters';

export const LONGEST_SHAPE = 64;

/** Characters are numbered as they are met, and all digits of a system share a number. */
const ALPHABET = 128;
const MOST_NODES = 4096;
const MOST_SHAPES_AT_A_NODE = 8;
/** A node is the index of its first edge. */
const DEAD_END = 0;
const UNSETTLED = 3;

function matchExactly({ places, ifLowest, otherwise }: Shape, text: string): Code | undefined {
  let above = 0;
  let at = 0;
  for (const { low, span, counts } of places) {
    const offset = (text.codePointAt(at) ?? -1) - low;
    if (offset >>> 0 > span) return undefined;
    if (counts) above |= offset;
    at += low > 0xffff ? 2 : 1;
  }
  return above === 0 ? ifLowest : otherwise;
}

/** Whether reaching its node settles a text: each digit may have any value, and each one counts. */
const isSimple = ({ places }: Shape): boolean =>
  places.every(({ low, span, counts }) => {
    const isOneUnit = low < 0xd800 || (low >= 0xe000 && low <= 0xffff);
    return isOneUnit && (zeroOf(low) === undefined || (span === 9 && counts));
  });

// All tries share these arrays, so their memory is bounded. The writes are ordered so that a script
// that is stopped between two of them leaves no wrong shape.

/** By UTF-16 unit: twice its number, and one more for a digit that is not zero. */
const letters = new Uint8Array(0x10000);
const edges = new Int32Array(MOST_NODES * ALPHABET);
/** Two for each node: for a text whose digits are all zero, and for any other. */
const codes = new Int8Array(2 * MOST_NODES).fill(UNSETTLED);
/** Shapes that the path does not settle, such as 1e5, whose exponent does not count. */
const listedByNode = new Map<number, Shape[]>();
const used = { letters: 1, nodes: 1, clearings: 0 };

const newNode = (): number => ALPHABET * used.nodes++;

function letterOf(unit: number, isZero: boolean): number {
  if (letters[unit] === 0) {
    const letter = used.letters++;
    letters[unit] = 2 * letter;
    if (isZero) letters.fill(2 * letter + 1, unit + 1, unit + 10);
  }
  return letters[unit] >> 1;
}

/** Starts afresh unless there is room for this path and a root. */
function makeRoom(path: string): void {
  const newLetters = path
    .split('')
    .filter((unit, i) => letters[unit.charCodeAt(0)] === 0 && path.indexOf(unit) === i);
  if (used.letters + newLetters.length <= ALPHABET && used.nodes + path.length < MOST_NODES) return;
  used.clearings++;
  letters.fill(0);
  edges.fill(DEAD_END, 0, ALPHABET * used.nodes);
  codes.fill(UNSETTLED);
  listedByNode.clear();
  Object.assign(used, { letters: 1, nodes: 1 });
}

function matchListed(node: number, text: string): Code | undefined {
  for (const shape of listedByNode.get(node) ?? []) {
    const code = matchExactly(shape, text);
    if (code !== undefined) return code;
  }
  return undefined;
}

export class ShapeTrie {
  #root = DEAD_END;
  /** The root is valid only while this equals `used.clearings`. */
  #clearings = -1;

  /** Undefined if the text has no known shape. */
  match(text: string): Code | undefined {
    const { length } = text;
    if (length > LONGEST_SHAPE || this.#clearings !== used.clearings) return undefined;
    let node = this.#root;
    let bits = 0;
    // Every edge of the dead end leads back to it.
    for (let i = 0; i < length; i++) {
      const letter = letters[text.charCodeAt(i)];
      bits |= letter;
      node = edges[node | (letter >> 1)];
    }
    const code = codes[(node >> 6) | (bits & 1)];
    return code === UNSETTLED ? matchListed(node, text) : code;
  }

  add(shape: Shape): void {
    const path = String.fromCodePoint(...shape.places.map(({ low }) => zeroOf(low) ?? low));
    makeRoom(path);
    if (this.#clearings !== used.clearings) {
      this.#root = newNode();
      this.#clearings = used.clearings;
    }
    let node = this.#root;
    for (const character of path) {
      const isDigit = zeroOf(character.codePointAt(0) ?? 0) !== undefined;
      for (let i = 0; i < character.length; i++) {
        const letter = letterOf(character.charCodeAt(i), isDigit && i === character.length - 1);
        node = edges[node + letter] ||= newNode();
      }
    }
    if (isSimple(shape)) {
      codes.set([shape.ifLowest, shape.otherwise], node >> 6);
    } else {
      const others = listedByNode.get(node)?.slice(0, MOST_SHAPES_AT_A_NODE - 1) ?? [];
      listedByNode.set(node, [...others, shape]);
    }
  }
}

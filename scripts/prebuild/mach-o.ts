// Strips a macOS binary, and leaves its string table aligned.

import { readFileSync, writeFileSync } from 'node:fs';
import { llvm } from '../tools';

const HEADER_BYTES = 32;
const LC_DYSYMTAB = 0xb;
/** Where that command has the offset of the indirect symbols, and then their count. */
const INDIRECT_SYMBOLS = 56;
/** INDIRECT_SYMBOL_LOCAL and INDIRECT_SYMBOL_ABS: an entry that names no symbol. */
const NO_SYMBOL = Buffer.from([0, 0, 0, 0xc0]);

function findCommand(bytes: Buffer, command: number): number {
  let at = HEADER_BYTES;
  while (bytes.readUInt32LE(at) !== command) at += bytes.readUInt32LE(at + 4);
  return at;
}

/**
 * llvm-strip puts the strings right after the indirect symbols, of four bytes each, and newer
 * versions of dyld want them at a multiple of eight. So an odd number gets one more, in a copy at
 * the end of the file, which llvm-strip moves into place.
 */
function withEvenIndirectSymbols(bytes: Buffer): Buffer {
  const field = findCommand(bytes, LC_DYSYMTAB) + INDIRECT_SYMBOLS;
  const [start, count] = [bytes.readUInt32LE(field), bytes.readUInt32LE(field + 4)];
  if (count % 2 === 0) return bytes;
  const longer = Buffer.concat([bytes, bytes.subarray(start, start + 4 * count), NO_SYMBOL]);
  longer.writeUInt32LE(bytes.length, field);
  longer.writeUInt32LE(count + 1, field + 4);
  return longer;
}

/** Zig leaves local symbols in the file. llvm-strip also renews the signature that arm64 needs. */
export function stripMachO(file: string): void {
  writeFileSync(file, withEvenIndirectSymbols(readFileSync(file)));
  llvm('strip', '-x', file);
}

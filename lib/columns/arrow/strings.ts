// Utf8, LargeUtf8 and Utf8View. A kernel settles each row whose shape it knows. Any other row is
// decoded and read, and its shape is added to the kernel.

import type { TextColumn, TextReader } from '../../core/engine';
import { Code, Pending, TextLayout } from '../../core/protocol';
import { refuse, STRINGS_OFF, type Refusal } from '../../core/verdict';
import { RowFinder, wordsPerRow } from '../../kernels/text-rows';
import { withTextRemedy } from '../rows/advice';
import { TypeId, type Chunk } from './chunk';
import { matcherFor } from './matchers';
import { checkBuffer, DAMAGED, layoutOver, markNulls, nextBad, TextRefusal } from './part';
import type { Context, Layout, Nulls, Part } from './part';

/** After a new shape the kernel takes so many rows, as more may follow, and then ever more. */
const FIRST_WINDOW = 512;
/** Up to here, joining characters is faster than a call to the decoder. */
const LONGEST_JOINED = 12;
const UNDECODABLE = refuse('it is too long to be a string');

let decoder: InstanceType<typeof TextDecoder> | undefined;

function joinAscii(bytes: Uint8Array, from: number, to: number): string | undefined {
  let text = '';
  for (let i = from; i < to; i++) {
    if (bytes[i] > 0x7f) return undefined;
    text += String.fromCharCode(bytes[i]);
  }
  return text;
}

/** Bad UTF-8 becomes U+FFFD, which no grammar has. */
function decode({ bytes, from, to }: RowFinder): string | undefined {
  const short = to - from <= LONGEST_JOINED ? joinAscii(bytes, from, to) : undefined;
  if (short !== undefined) return short;
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
  try {
    // A browser decodes no shared memory.
    const isShared = !(bytes.buffer instanceof ArrayBuffer);
    return decoder.decode(isShared ? bytes.slice(from, to) : bytes.subarray(from, to));
  } catch {
    return undefined;
  }
}

function checkText(chunk: Chunk, context: Context): TextColumn {
  const bytesOf = (buffer: unknown): Uint8Array =>
    checkBuffer('values', buffer, Uint8Array, context);
  if (chunk.type.id === TypeId.Utf8View) {
    const index = checkBuffer('views', chunk.values, Int32Array, context, ['Uint8Array']);
    return { layout: TextLayout.Views, index, buffers: chunk.buffers?.map(bytesOf) ?? [] };
  }
  const isLarge = chunk.type.id === TypeId.LargeUtf8;
  const Kind = isLarge ? BigInt64Array : Int32Array;
  const { buffer, byteOffset, byteLength } = checkBuffer<BigInt64Array | Int32Array>(
    'offsets',
    chunk.offsets,
    Kind,
    context,
  );
  return {
    layout: isLarge ? TextLayout.Offsets64 : TextLayout.Offsets32,
    index: new Int32Array(buffer, byteOffset, byteLength / 4),
    buffers: [bytesOf(chunk.values)],
  };
}

const NO_READER: TextReader = {
  read: () => STRINGS_OFF,
  refusalOf: () => STRINGS_OFF,
  code: () => Code.Invalid,
  codeByGrammar: () => Code.Invalid,
  shapeOf: () => undefined,
};

export function textLayout(chunk: Chunk, context: Context): Layout | Refusal {
  const { kernels, unreadable, missing, readText = NO_READER } = context;
  if (readText === NO_READER && !missing) return STRINGS_OFF;
  const column = checkText(chunk, context);
  const perRow = wordsPerRow(column.layout);
  const finder = new RowFinder(column);

  const matcher = matcherFor(readText, kernels, missing);
  const throws = unreadable === Pending.Unreadable;

  /** Fills `out` up to the first row that adds a shape, and gives how many rows that is. */
  const writeWindow = (start: number, out: Int8Array, nulls: Nulls): number => {
    matcher.kernel.textCodes(
      { ...column, index: column.index.subarray(start * perRow) },
      throws,
      out,
    );
    markNulls(kernels, nulls, start, out);
    const first = kernels.findCode(out, Pending.Unread);
    for (let i = first < 0 ? out.length : first; i < out.length; i++) {
      if (out[i] !== (Pending.Unread as number)) continue;
      const text = finder.find(start + i) ? decode(finder) : undefined;
      const code = text === undefined ? Code.Invalid : readText.codeByGrammar(text);
      const isBad = code === Code.Invalid && !(text !== undefined && missing?.has(text));
      out[i] = isBad ? unreadable : code;
      if (text !== undefined && matcher.addShapeOf(text, finder.to - finder.from)) return i + 1;
    }
    return out.length;
  };

  const markMissing = (start: number, out: Int8Array): void => {
    for (let i = 0; (i = nextBad(kernels, out, i)) < out.length; i++) {
      const text = finder.find(start + i) ? decode(finder) : undefined;
      if (text !== undefined && missing?.has(text)) out[i] = Code.Invalid;
    }
  };

  const open: Layout['open'] = (length, nulls): Part => ({
    length,
    write(start, out) {
      for (let at = 0, size = out.length; at < out.length;) {
        const window = out.subarray(at, at + size);
        const written = writeWindow(start + at, window, nulls);
        size = written < window.length ? FIRST_WINDOW : 4 * size;
        at += written;
      }
      if (matcher.mayTakeMissingForBad) markMissing(start, out);
    },
    explain(row) {
      if (!finder.find(row)) return DAMAGED;
      const text = decode(finder);
      if (text === undefined) return UNDECODABLE;
      return new TextRefusal(text, withTextRemedy(text, readText.refusalOf(text)));
    },
  });
  const isViews = column.layout === TextLayout.Views;
  return layoutOver(
    isViews ? 'views' : 'offsets',
    column.index,
    perRow,
    isViews ? 0 : perRow,
    open,
  );
}

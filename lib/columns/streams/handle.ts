// A handle steps through an async iterable as `for await` does, but can be closed while it waits.

import { ignore } from '../../core/promises';
import { badArgument } from '../../errors';

type IteratorStep = IteratorResult<unknown>;

/** Where a source is when it is closed. */
export type Stage = 'unread' | 'reading' | 'between reads';

export interface Handle {
  readonly next: () => IteratorStep | Promise<IteratorStep>;
  /** For a source that has ended or failed by itself, and is not to be closed. */
  readonly release: () => void;
  /** It never rejects. */
  readonly close: (reason: unknown, stage: Stage) => Promise<void>;
}

interface Stream {
  destroy?: () => unknown;
  on?: (event: 'error', listener: () => void) => unknown;
  getReader?: () => {
    read: () => Promise<IteratorStep>;
    cancel: (reason: unknown) => unknown;
    releaseLock: () => void;
  };
}

async function quietly(close: () => unknown): Promise<void> {
  try {
    await close();
  } catch {
    // The error that led here is the one to report.
  }
}

function handleOf(
  next: Handle['next'],
  close: (reason: unknown, stage: Stage) => unknown,
  release: () => void = ignore,
): Handle {
  let isReleased = false;
  return {
    next,
    release() {
      isReleased = true;
      release();
    },
    close: (reason, stage) => quietly(() => isReleased || close(reason, stage)),
  };
}

export function isAsyncIterable(values: unknown): values is AsyncIterable<unknown> {
  const iterable = values as Partial<AsyncIterable<unknown>> | undefined;
  return typeof iterable?.[Symbol.asyncIterator] === 'function';
}

export function checkStep(step: unknown): IteratorStep {
  if (Object(step) === step) return step as IteratorStep;
  throw badArgument("The result of the source's next()", 'an object', step);
}

/** Destroying one ends its connection, so that the server could no longer answer. */
const isHttpRequest = (source: object): boolean =>
  'httpVersion' in source && typeof (source as { method?: unknown }).method === 'string';

/**
 * Disposes of a source that is given up. `return()` would not reach a generator that has not begun.
 */
export function dispose(source: unknown): Promise<void> {
  return quietly(() => {
    const disposable = source as Partial<AsyncDisposable>;
    return !isHttpRequest(disposable) && disposable[Symbol.asyncDispose]?.();
  });
}

function openWebStream(reader: ReturnType<Required<Stream>['getReader']>): Handle {
  const release = (): void => {
    reader.releaseLock();
  };
  const cancel = (reason: unknown): unknown => {
    const cancelled = reader.cancel(reason);
    release();
    return cancelled;
  };
  return handleOf(() => reader.read(), cancel, release);
}

export function openHandle(source: AsyncIterable<unknown> & Stream): Handle {
  if (typeof source.getReader === 'function') return openWebStream(source.getReader());
  const iterator = source[Symbol.asyncIterator]();
  return handleOf(iterator.next.bind(iterator), (_reason, stage) => {
    // The iterator of a Node stream closes it only between two reads.
    const needsHelp = stage === 'reading' || (stage === 'unread' && !isHttpRequest(source));
    if (needsHelp && typeof source.destroy === 'function' && 'destroyed' in source) {
      // A file that is still being opened may yet fail, and nobody else is listening.
      source.on?.('error', ignore);
      source.destroy();
    }
    return iterator.return?.();
  });
}

export function openSyncHandle(source: Iterable<unknown>): Handle {
  const iterator = source[Symbol.iterator]();
  return handleOf(iterator.next.bind(iterator), () => iterator.return?.());
}

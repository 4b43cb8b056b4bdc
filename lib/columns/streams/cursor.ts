// Steps through an async iterable as `for await` does, but can be closed while it waits.

import { badArgument } from '../../core/errors';

type Step = IteratorResult<unknown>;

export interface Cursor {
  readonly next: () => Step | Promise<Step>;
  /** For a source that has ended or failed by itself, and is not to be closed. */
  readonly release: () => void;
  /** It never rejects. */
  readonly close: (reason: unknown) => Promise<void>;
}

interface Stream {
  destroy?: () => unknown;
  on?: (event: 'error', listener: () => void) => unknown;
  getReader?: () => {
    read: () => Promise<Step>;
    cancel: (reason: unknown) => unknown;
    releaseLock: () => void;
  };
}

const ignore = (): undefined => undefined;

function cursorOf(
  next: Cursor['next'],
  close: (reason: unknown) => unknown,
  release: () => void = ignore,
): Cursor {
  let isReleased = false;
  return {
    next,
    release() {
      isReleased = true;
      release();
    },
    async close(reason) {
      try {
        if (!isReleased) await close(reason);
      } catch {
        // The error that led here is the one to report.
      }
    },
  };
}

export function isAsyncIterable(values: unknown): values is AsyncIterable<unknown> {
  const iterable = values as Partial<AsyncIterable<unknown>> | undefined;
  return typeof iterable?.[Symbol.asyncIterator] === 'function';
}

export function checkStep(step: unknown): Step {
  if (Object(step) === step) return step as Step;
  throw badArgument("The result of the source's next()", 'an object', step);
}

/** The iterator of a stream waits for a pending read before it closes, so the stream is told too. */
export function openCursor(source: AsyncIterable<unknown> & Stream): Cursor {
  if (typeof source.getReader === 'function') {
    const reader = source.getReader();
    const release = (): void => {
      reader.releaseLock();
    };
    const cancel = (reason: unknown): unknown => {
      const cancelled = reader.cancel(reason);
      release();
      return cancelled;
    };
    return cursorOf(() => reader.read(), cancel, release);
  }
  const iterator = source[Symbol.asyncIterator]();
  return cursorOf(iterator.next.bind(iterator), () => {
    if (typeof source.destroy === 'function' && 'destroyed' in source) {
      // A file that is still being opened may yet fail, and nobody else is listening.
      source.on?.('error', ignore);
      source.destroy();
    }
    return iterator.return?.();
  });
}

export function openSyncCursor(source: Iterable<unknown>): Cursor {
  const iterator = source[Symbol.iterator]();
  return cursorOf(iterator.next.bind(iterator), () => iterator.return?.());
}

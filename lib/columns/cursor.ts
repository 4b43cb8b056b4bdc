// Steps through an iterable by hand, since `for await` cannot be left while it waits.

type Step = IteratorResult<unknown>;

export interface Cursor {
  readonly isAsync: boolean;
  readonly next: () => Step | Promise<Step>;
  /** Closes the source once, however often it is called, and never rejects. */
  readonly close: () => Promise<void>;
}

interface Stream {
  destroy?: () => unknown;
  getReader?: () => { read: () => Promise<Step>; cancel: () => unknown; releaseLock: () => void };
}

function cursorOf(isAsync: boolean, next: Cursor['next'], close: () => unknown): Cursor {
  let closing: Promise<void> | undefined;
  const closeQuietly = async (): Promise<void> => {
    try {
      await close();
    } catch {
      // The error that led here is the one to report.
    }
  };
  return { isAsync, next, close: () => (closing ??= closeQuietly()) };
}

export function openCursor(source: Iterable<unknown>): Cursor {
  const iterator = source[Symbol.iterator]();
  return cursorOf(
    false,
    () => iterator.next(),
    () => iterator.return?.(),
  );
}

/** The iterator of a stream waits for a pending read before it closes, so the stream is told too. */
export function openAsyncCursor(source: AsyncIterable<unknown> & Stream): Cursor {
  if (typeof source.getReader === 'function') {
    const reader = source.getReader();
    const read = async (): Promise<Step> => {
      const step = await reader.read();
      if (step.done) reader.releaseLock();
      return step;
    };
    return cursorOf(true, read, async () => {
      await reader.cancel();
      reader.releaseLock();
    });
  }
  const iterator = source[Symbol.asyncIterator]();
  return cursorOf(
    true,
    () => iterator.next(),
    () => {
      if (typeof source.destroy === 'function' && 'destroyed' in source) source.destroy();
      return iterator.return?.();
    },
  );
}

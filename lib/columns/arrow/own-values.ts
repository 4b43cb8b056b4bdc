// The values that an Arrow library makes itself, for groups, for a function in `by` and for bad rows.

import type { FieldKey } from '../../core/subject';
import { usageError } from '../../errors';
import { orElse } from '../../errors/render';

/** flechette makes numbers of 64-bit integers, and throws at one that no number holds. */
function withRemedy(cause: unknown): unknown {
  if (!orElse(() => (cause as Error).message.startsWith('BigInt exceeds'), false)) return cause;
  const message =
    'flechette cannot make a number of a 64-bit integer in this row. Read the table with { useBigInt: true }';
  return usageError(message, TypeError, { cause });
}

export function namingRemedy(rowAt: (place: number) => unknown): (place: number) => unknown {
  return (place) => {
    try {
      return rowAt(place);
    } catch (cause) {
      throw withRemedy(cause);
    }
  };
}

export function* ownRowsOf(rows: Iterable<unknown>): Iterable<unknown> {
  try {
    yield* rows;
  } catch (cause) {
    throw withRemedy(cause);
  }
}

export function* elementsOfLists(lists: Iterable<unknown>): Iterable<unknown> {
  for (const list of lists) yield* list as Iterable<unknown>;
}

/**
 * Picks `key` from a library's own row. In both libraries a map iterates as pairs, and a list as
 * values.
 */
export function valueIn(row: unknown, key: FieldKey, isMap: boolean): unknown {
  if (isMap) {
    return Array.from(row as [unknown, unknown][]).find(
      ([own]) => String(own) === String(key),
    )?.[1];
  }
  const isPlace = typeof key === 'number';
  return isPlace ? Array.from(row as [])[key] : (row as Record<string, unknown>)[key];
}

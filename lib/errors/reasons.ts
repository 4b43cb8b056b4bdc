// The words for a refusal. They need no Error, so a column can report its bad rows cheaply.

import { Reason } from '../core/protocol';
import type { Lazy, Refusal, Wording } from '../core/verdict';
import { renderType } from './render';

const now = <T>(lazy: Lazy<T>): T => (typeof lazy === 'function' ? (lazy as () => T)() : lazy);

export function reasonOf({ reason, detail }: Refusal): string {
  switch (reason) {
    case Reason.Threw:
      return 'a call that was tried on it threw (see cause)';
    case Reason.GetterThrew:
      return 'reading its properties threw (see cause)';
    case Reason.StackOverflow:
      return 'the stack overflowed in one of its methods (see cause)';
    case Reason.ByThrew:
      return 'the function by threw on it (see cause)';
    case Reason.PreprocessThrew:
      return 'preprocess threw (see cause)';
    case Reason.WrongType:
      return 'it is not a numeric value';
    case Reason.StringsOff:
      return 'text is not read without the option strings';
    case Reason.NotBoolean:
      return `a predicate or comparison returned ${renderType(detail)}, not a boolean`;
    case Reason.NotAnOrder:
      return `its three-way comparison returned ${renderType(detail)}, not a number`;
    case Reason.Contradiction:
      return 'it claims to be more than one of above, below and equal to zero';
    case Reason.Undecided:
      return 'its methods cannot place it against zero';
    case Reason.NoRoute:
      return 'it neither compares nor converts in a way that settles one';
    case Reason.Described:
    case Reason.Unsure:
      return now((detail as Wording)[0]);
  }
}

export function adviceOf({ reason, detail }: Refusal): string | undefined {
  if (reason !== Reason.StringsOff)
    return reason === Reason.Described ? now((detail as Wording)[1]) : undefined;
  if (typeof detail === 'string') return detail;
  return "Where options are taken, pass { strings: 'decimal' } for a plain decimal, { strings: true } for any numeral, or else 'amount' or 'duration'";
}

/** What user code threw, if that is the reason. */
export function causeOf({ reason, detail }: Refusal): { cause: unknown } | undefined {
  if (reason <= Reason.PreprocessThrew) return { cause: detail };
  const inner = reason >= Reason.Described ? (detail as Wording)[2] : undefined;
  return inner && causeOf(inner);
}

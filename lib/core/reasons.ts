// The words for a refusal. They need no Error, so a column can report its bad rows cheaply.

import { Reason } from './protocol';
import { renderType } from './render';
import type { Lazy, Refusal, Wording } from './verdict';

const now = <T>(lazy: Lazy<T>): T => (typeof lazy === 'function' ? (lazy as () => T)() : lazy);

export function reasonOf({ reason, detail }: Refusal): string {
  switch (reason) {
    case Reason.Threw:
      return 'one of its methods threw (see cause)';
    case Reason.Unreadable:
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
    case Reason.OwnSignNotNumeric:
      return `its signSymbol method returned ${renderType(detail)}, not a number or bigint`;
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
  if (reason === Reason.WrongType)
    return 'To get a fallback instead, pass { ifExc: [fallback] } to sign';
  if (reason === Reason.StringsOff)
    return "Pass { strings: true } for a numeral, or else 'decimal', 'amount' or 'duration'";
  return reason === Reason.Described ? now((detail as Wording)[1]) : undefined;
}

const MAY_HAVE_SIGN = [
  Reason.Threw,
  Reason.NotBoolean,
  Reason.NotAnOrder,
  Reason.Contradiction,
  Reason.Undecided,
  Reason.NoRoute,
  Reason.Unsure,
];

/** Whether it is an object that may have a sign, and only has not shown it. */
export const mayHaveSign = ({ reason }: Refusal): boolean => MAY_HAVE_SIGN.includes(reason);

/** What user code threw, if that is the reason. */
export const causeOf = ({ reason, detail }: Refusal): { cause: unknown } | undefined =>
  reason <= Reason.PreprocessThrew ? { cause: detail } : undefined;

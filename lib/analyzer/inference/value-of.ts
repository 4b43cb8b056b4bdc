// Route 6: the language's own conversions. They come late, because they round.

import { Code, Reason, Role } from '../../core/protocol';
import type { Subject } from '../../core/subject';
import { isSettled, Refusal, type Verdict } from '../../core/verdict';
import type { Level } from '../levels';
import type { Members } from '../members';
import { findAll, type Methods } from '../methods';
import { asCode, ask, askAbout } from '../user-code';
import { byInference, byRoundedAmount } from './general-rules';

/** A class that has `isZero` may round to zero what is none, so its conversion is not used. */
export function findConversion(members: Members): Methods | undefined {
  if (members.method('isZero')) return undefined;
  return findAll(members, Role.ToPrimitive) ?? findAll(members, Role.ValueOf);
}

export function convert(x: Subject, methods: Methods): Verdict {
  const toPrimitive = methods[Role.ToPrimitive];
  if (toPrimitive) return asCode(askAbout(toPrimitive, x, 'number'), Reason.NoRoute);
  const valueOf = methods[Role.ValueOf];
  return valueOf ? asCode(ask(valueOf, x), Reason.NoRoute) : new Refusal(Reason.NoRoute);
}

export function byConversion(x: Subject, methods: Methods, { signOfPart }: Level): Verdict {
  const converted = convert(x, methods);
  if (converted === Code.Zero) return byRoundedAmount(x, signOfPart) ?? converted;
  return isSettled(converted) ? converted : (byInference(x, signOfPart) ?? converted);
}

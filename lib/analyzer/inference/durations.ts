// Durations that are held as fields.

import { isCalendarUnit, UNITS } from '../../core/duration';
import { silenced } from '../../core/promises';
import { Code } from '../../core/protocol';
import type { Method } from '../../core/subject';
import { signOfDuration } from '../amounts';
import type { Rule } from '../rule';
import { accountOf } from './accounting';
import { isBareData, meaningOf, typeNameOf } from './class-names';
import { KEYS_OF_BARE_DATA, Meaning, UNIT_BY_NAME } from './words';

/** Google's own protobuf runtime has no fields. Its Timestamp has `toDate`, and is refused before. */
const protobufAccessors: Rule = (members) => {
  if (!members.can('getSeconds') || !members.can('getNanos')) return undefined;
  return (x, signOfPart) => {
    const { getSeconds, getNanos } = x as Record<string, Method>;
    const amounts = [silenced(getSeconds.call(x)), silenced(getNanos.call(x))];
    return signOfDuration([UNITS.seconds, UNITS.nanoseconds], amounts, signOfPart);
  };
};

/**
 * Field names alone mislead: `{ seconds, nanos }` may be a timestamp, `{ hours, minutes }` a time of
 * day, and `{ days }` a date. Several units with one of the calendar among them, or a flag
 * `negative`, can be nothing else.
 */
export const durationFields: Rule = (members) => {
  const isPart = (name: string): boolean => UNIT_BY_NAME.has(name);
  const account = accountOf(members, {
    isPart,
    keysOfBareData: KEYS_OF_BARE_DATA.duration,
    isDuration: true,
  });
  if (!account) return isBareData(members) ? undefined : protobufAccessors(members);
  const units = account.parts.flatMap(({ name }) => [UNIT_BY_NAME.get(name) ?? UNITS.days]);
  const isEvident =
    account.isBare &&
    ((units.length > 1 && units.some(isCalendarUnit)) || members.type('negative') === 'boolean');
  if (!isEvident && meaningOf(typeNameOf(members)) !== Meaning.Duration) return undefined;

  // Getters for hours and minutes alone may leave seconds unshown.
  const mayHideRest = account.parts.every(
    ({ source }, i) =>
      source?.readsOutside && (isCalendarUnit(units[i]) || units[i][1] > UNITS.seconds[1]),
  );

  return (x, signOfPart) => {
    const verdict = signOfDuration(units, account.amountsOf(x), signOfPart);
    if (verdict === Code.Zero && mayHideRest) return undefined;
    return verdict === undefined ? undefined : account.complete(x, verdict, signOfPart);
  };
};

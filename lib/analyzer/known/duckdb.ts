import type { Reader, Rule } from '../rule';

/** The general rule reads it too, but must first list the keys of every value. */
export const duckDbDecimal: Rule = (members) =>
  members.type('value') === 'bigint' && members.name === 'DuckDBDecimalValue'
    ? Object.assign<Reader, object>((x, signOfPart) => signOfPart(x.value), { amountKey: 'value' })
    : undefined;

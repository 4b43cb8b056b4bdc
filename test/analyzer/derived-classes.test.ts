// A class's own comparison defines its sign, on the entries that guess as on the strict one.

import { expect, test } from 'vitest';
import { derivedClasses } from '../support/derived-classes';
import { entries, strict } from '../support/entries';

const classes = [...derivedClasses()];

test.each([['exact-sign/strict', strict], ...entries])('%s, cold and warm', (_name, api) => {
  const wrong = classes.flatMap(({ name, cases }) =>
    [...cases, ...cases, ...cases]
      .filter(([x, sign]) => api.sign(x) !== sign || (api.fastsign ?? api.sign)(x) !== sign)
      .map(([x]) => `${name}: ${Object.values(x)[0]}`),
  );
  expect([...new Set(wrong)].slice(0, 20)).toEqual([]);
});

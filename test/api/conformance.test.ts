import { describe, test } from 'vitest';
import { conformance } from '../conformance';
import { strictCases } from '../conformance/strict';
import { entries, loadFresh, strict } from '../support/entries';

describe.each(entries)('%s', (_name, api) => {
  describe.each(Object.entries(conformance))('%s', (_topic, cases) => {
    cases(api, test);
  });
});

describe.each([
  ['exact-sign/strict', strict],
  [
    'exact-sign/strict with no addon',
    loadFresh('exact-sign/strict', { EXACT_SIGN_BACKEND: 'pure' }),
  ],
])('%s', (_name, api) => strictCases(api, test));

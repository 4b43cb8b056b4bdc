import { describe, test } from 'vitest';
import { conformance } from './conformance';
import { entries } from './support/entries';

describe.each(entries)('%s', (_name, api) => {
  describe.each(Object.entries(conformance))('%s', (_topic, cases) => {
    cases(api, test);
  });
});

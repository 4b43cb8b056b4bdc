// Bundlers get ES modules, which are built apart from what Node loads.

import { describe, test } from 'vitest';
import { conformance } from '../conformance';
import { strictCases } from '../conformance/strict';
import { minifiedForBrowser } from '../support/minified';

describe('exact-sign/strict', () => strictCases(minifiedForBrowser('exact-sign/strict'), test));

describe('exact-sign', () => {
  const api = minifiedForBrowser('exact-sign');
  for (const topic of ['values', 'kinds', 'options', 'amounts', 'rows', 'sign bit'])
    conformance[topic](api, test);
});

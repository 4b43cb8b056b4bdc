// A class whose methods are right gets its sign, whatever else it holds and however it was built.

import { expect, test } from 'vitest';
import { BUILDS, compileClasses } from '../support/builds';
import { entries } from '../support/entries';
import { HUNDREDTHS, RIGHT_CLASSES } from '../support/right-classes';
import { codesOfValues } from '../support/value-classes';

const SOURCES = RIGHT_CLASSES.map(({ source }) => source);
const SIGNS = HUNDREDTHS.map(Math.sign);
const valuesOf = (Class) => HUNDREDTHS.map((hundredths) => new Class(hundredths));

function misread(classes, codesOf) {
  return classes.flatMap((Class, i) => {
    const codes = codesOf(valuesOf(Class)).join(' ');
    return codes === SIGNS.join(' ') ? [] : [`${RIGHT_CLASSES[i].name}: ${codes}`];
  });
}

test.each(entries)('%s reads them all, cold and warm', (_name, api) => {
  const codesOf = (values) =>
    codesOfValues(
      api,
      values.map((value) => ({ value })),
    ).map(({ strict, fast }) => [...new Set([...strict, ...fast])]);
  expect(misread(compileClasses(SOURCES), codesOf)).toEqual([]);
});

test.each(Object.entries(BUILDS))('they are all read %s', (_name, build) => {
  const [, { signCodes }] = entries[0];
  expect(misread(compileClasses(SOURCES, build), signCodes)).toEqual([]);
});

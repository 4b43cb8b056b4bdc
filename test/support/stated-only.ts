// The strict entry goes by nothing but what a value states.

import { expect, test, vi } from 'vitest';
import { load, loadFresh, strict } from './entries';

export const codesOf = (values, api = strict) =>
  Array.from(api.signCodes(values, { invalid: 'code' }));

export function testStatedOnly(values, leastRead) {
  const expected = codesOf(values);

  test("it gives the default entry's answer, or none", () => {
    const byDefault = codesOf(values, load('exact-sign'));
    expect(values.filter((_, i) => ![-2, byDefault[i]].includes(expected[i]))).toEqual([]);
    expect(expected.filter((code) => code !== -2).length).toBeGreaterThan(leastRead);
  });

  test('it needs neither source nor the name of a class', () => {
    const api = loadFresh('exact-sign/strict', {});
    const classes = new Set(
      values.map((value) => value.constructor).filter((Class) => Class !== Object),
    );
    const names = [...classes].map((Class) => [
      Class,
      Object.getOwnPropertyDescriptor(Class, 'name'),
    ]);
    const toString = vi.spyOn(Function.prototype, 'toString').mockImplementation(() => {
      throw new Error('The source was asked for');
    });
    let codes, asked;
    try {
      for (const Class of classes) Object.defineProperty(Class, 'name', { value: 'UserId' });
      codes = codesOf(values, api);
      asked = toString.mock.calls.length;
    } finally {
      toString.mockRestore();
      for (const [Class, name] of names) Object.defineProperty(Class, 'name', name);
    }
    expect([codes, asked]).toEqual([expected, 0]);
  });
}

import { assertInvalid } from '../support/assertions';
import { assertTexts } from './amounts';

const ZEROS = '0'.repeat(2000);

// The codes are model-labelled.
// prettier-ignore
export const DURATIONS = {
  '-1': [
    '-00:12:00', '-PT0.5S', 'PT-3M', '-3 days', '-2 days +05:00:00', '-0.25s', '-2h45m', '-838:59:59',
    '-0:01', '-1 02:03:04', '-0 00:00:01', '-1.02:03:04', '-0h0m1ns', '-1µs', '-1μs', '-P1DT-1H', 'P1DT-26H',
    'p-1w', '−PT1,5S', '-infinity', '-1 years -2 mons +3 days', '-1 day 2 hours', '1 mon -32 days',
    `PT1H-3600.${ZEROS}1S`,
  ],
  0: ['P0D', '-00:00:00', '0', '-0s', 'PT1H-60M', 'P1Y-12M', 'P1W-7D', '1 year -12 mons', 'PT0.5H-1800S', '0 days',
    '1 day -24:00:00'],
  1: [
    'PT15M', '2 days -00:30:00', '1 year 3 mons', '90ms', '-PT-5M', '1 day -01:00:00', '+1h 30m', '.5s',
    'P1M-27D', '00:00:00.000001', ' 7d ', 'infinity', '-1 days +25:00:00.000001', `P${ZEROS}1DT-22H`,
    `P1${ZEROS}Y-11${ZEROS}M`,
  ],
  '-2': [
    '2 mons -60 days', 'P', 'later', '', '5', '-', 'PT', 'P1DT', 'P1H', 'P1M1Y', 'P1D1D', 'PT1', '--PT1S',
    'P1M-30D', '00:60:00', '1:2', '1h-30m', '1h30', '1 day 1 day',
    '1 day-2 days', '3 days ago', '-1 hour 90 minutes', '2020-01-05', '2020-01-05 12:00:00', '12:30 PM',
    '5 D', '5M', '1 fortnight', '1 daysx',
  ],
};

export function durationCases(api, test) {
  const read = api.createSign({ strings: 'duration' });

  test('durations in each form', () => assertTexts(api, DURATIONS, { strings: 'duration' }));

  test('a refusal names the cause and the remedy', () => {
    assertInvalid(() => read('1 mon -30 days'), /length of a month.*Add it to a date/);
    assertInvalid(() => read('-1 hour 90 minutes'), /Give each part its own sign/);
    assertInvalid(() => read('PT5X'), /'X' at index 3.*Write it like/);
  });
}

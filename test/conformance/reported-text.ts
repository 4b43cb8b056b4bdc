// Kinds of text that get misread or refused in the wild. The codes are model-labelled.

import assert from 'node:assert/strict';
import { vectorFromArray } from 'apache-arrow';
import { assertCodes, assertInvalid } from '../support/assertions';
import { assertTexts } from './amounts';

// prettier-ignore
export const REPORTED = [
  ["a triangle that may mean up", {"strings": "amount"},
    {"▲2.4%": -2, "▲ $12.50": -2, "▲3,400": -1, "△3,400": -1, "▲5%": -2, "▲1.5": -2, "▲2,4": -2, "▲1.234": -2, "▲5 EUR": -2, "▲5M": -2, "▲¥3,400": -1, "▲3,400円": -1, "▲1,200百万円": -1, "▲３，４００": -1, "▲1.234.567": -1, "△2.4%": -1, "▲0.0%": 0, "▼5": -2}],
  ["a triangle named by the caller", {"strings": "amount", "labels": {"▲": 1, "▼": -1}},
    {"▲2.4%": 1, "▼2.4%": -1, "▲3,400": 1, "2.4% ▼": -1, "▼-2.4%": -2, "△5": -1}],
  ["two negative marks, or a dash that may only separate", {"strings": "amount", "labels": {"DR": -1, "CR": 1}},
    {"-62.40 DR": -2, "(62.40) DR": -2, "62.40 - CR": -2, "-62.40 CR": -1, "62.40- DR": -2, "△62 DR": -2, "(62.40 DR)": -2, "CR - 62.40": -2, "DR – $62.40": -2, "62.40 € - CR": -2, "62.40- CR": -1, "- 62.40 CR": -1, "CR -62.40": -1, "-0.00 DR": 0}],
  ["an overpunched last digit", {"strings": "amount"},
    {"0000318K": -2, "004410R": -2, "450K": 1, "0000000K": -2, "0000318{": -2, "00318M": -2, "0031.8K": -2, "0.5K": 1, "0K": 0, "000318 K": 1, "000318USD": 1, "004410": 1}],
  ["a dash that closes or opens a price", {"strings": "amount"},
    {"¥48,000-": -2, "240. –": -2, "CHF –.80": -2, "-$.80": -1, "12,500-": -1, "￥48,000－": -2, "48,000円-": -2, "¥ 48,000 -": -2, "¥\u00a048.000-": -1, "-¥48,000": -1, "240, - €": -2, "—,80 €": -2, "−.80": -1, "–$.80": -1, "–0.80": -1}],
  ["a spreadsheet's guard", {"strings": "amount"},
    {"'-48.90": -1, "'+48.90": 1, "'($5)": -1, "''-5": -2, "'": -2}],
  ["Excel's guard", {"strings": "amount"},
    {'="-14.20"': -1, '="0"': 0, ' ="($5)" ': -1, '="5 €"': 1, '=B2-1': -2, '=-5': -2, '="5': -2, '="5"*-1': -2, '="-"&"5"': -2, '=""': -2, '"5"': -2, '5"': -2}],
  ["a sign in parentheses", {"strings": "amount", "labels": {"DR": -1, "CR": 1}},
    {"(-)1,420.00": -1, "(+) 1.82": 1, "(-) Rs. 75": -1, "Rs. ( – ) 75": -1, "75 (-)": -1, "(-)0.00": 0, "(-)5 CR": -1, "(-)-3": -2, "(-)(3)": -2, "((-)3)": -2, "(+)(-)3": -2, "(-)5 DR": -2, "(-)": -2, "Rs. (-)": -2, "(-5)": -2}],
  ["thousands with a decimal comma", {"strings": "amount"},
    {"-1,25K": -1, "86,41K": 1, "€-1,25K": -1, "1.250,00K": 1, "0,00K": 0, "86,40B": -2, "86,40T": -2, "86,40 K": -2, "0000318K": -2}],
  ["everyday currency words", {"strings": "amount"},
    {"-4,800円": -1, "-310 грн": -1, "-75,50 TL": -1, "-20 eur": -1, "-$14.00 AUD": -1, "$5 USD": 1, "-5 Usd": -1, "Fr. -5.20": -1, "-5 Euro": -1, "-5 ГРН": -1, "-1,000원": -1, "R 5 ZAR": 1, "USD $-5": -1, "5 USD EUR": -2, "5 EUR K": -2, "5 TL B": -2, "5 Bel.": -2, "5 BTC": -2}],
  ["a scale", {"strings": "amount"},
    {"-$3.4M": -1, "7.5k": 1, "-2bn": -1, "(€1.2 million)": -1, "-3 Mio. €": -1, "-$3 B": -1, "-4B": -1, "5 k€": 1, "-3万円": -1, "0k": 0, "1.250,00 B": -2, "5 k k": -2, "5 Cr": -2}],
  ["a label in parentheses", {"strings": "amount", "labels": {"DR": -1, "CR": 1}},
    {"540.00(Dr)": -1, "12.00 (CR)": 1, "(DR) 540": -1, "540 ( dr )": -1, "540 (DR": -2, "-540 (DR)": -2, "540 (XX)": -2}],
  ["Python and pandas", {"strings": "duration"},
    {"-1 day, 23:42:00": -1, "2 days, 6:15:00": 1, "-1 days +23:48:00": -1, "-1 day, 23:59:59.999999": -1, "0:00:00": 0, "0 days 00:00:00.000000001": 1, "-1 day, 30:00:00": -2, "1 day,": -2}],
  ["SQL", {"strings": "duration"},
    {"@ 3 hours ago": -1, "-2-7": -1, "0-0 0 -0:25:0": -1, "-7s-40ms": -1, "2025-11": -2, "@ 1 day -2 hours ago": -1, "@ 1 mon -40 days ago": 1, "@ 0": 0, "@ 5": -2, "@ ago": -2, "1-11": 1, "0-0": 0, "+2025-11": 1, "+0-0 +1 -25:00:00": -1, "-0-1 40 0:0:0": -2, "1-12": -2, "25-01": -2, "2025-11-03": -2, "2025-11-03 10:00:00": -2, "+1h-90m": -1, "5m-10m": -2, "1y -13m": -2}],
  ["time sheets", {"strings": "duration"},
    {"-1.5 h": -1, "- 1:45": -1, "−0:20": -1, "-45 min": -1, "–1:30": -1, "1:45-": -1, "-1 hr. 30 mins": -1, "2h30min": 1, "- 3 wks": -1, "-5 Min": -1, "0 h": 0, "1 h - 90 min": -2, "-1:45-": -2, "1 s -1,500 ms": -2, "(1:30)": -2}],
  ["a triangle whose opposite alone is named", {"strings": "amount", "labels": {"▼": -1, "↑": 1}},
    {"▲3,400": -2, "▼3,400": -1, "↑2%": 1}],
  ["labels whose letters change in number with their case", {"strings": "amount", "labels": {"Einbuße": -1, "GİDER": -1, "çıkış": -1}},
    {"5 EINBUSSE": -1, "5 EINBUẞE": -1, "5 einbuße": -1, "5 gider": -1, "5 Gider": -1, "5 gi̇der": -1, "5 GİDER": -1, "5 ÇIKIŞ": -1}],
  ["a label with a digit", {"strings": "amount", "labels": {"Q1": 1, "Q2": -1}},
    {"5 Q1": 1, "5 Q2": -1, "0 Q1": 0, "5 Q3": -2}],
  ["a side mark that is also a scale", {"strings": "amount"},
    {"₺1.250,00 B": -2, "TL 86,40 B": -2, "4.075,50B": -2, "$1.1B": 1, "86,40B": -2, "₺1.250 B": -2, "₺86.40 B": -2, "$1,250.00 B": -2, "€86,40 B": -2, "-₺1.250,00 B": -2, "₺1.250,00\u00a0B": -2, "Ft 12 500 T": -2, "12 500,00T": -2, "1.250,00 K": -2, "1.250,00 P": -2, "86,40 DT": -2, "$1.25B": 1, "₺1,1\u00a0B": 1, "₺1,25\u00a0B": 1, "TRY\u00a01.1B": 1, "€1,1B": 1, "-$2.75T": -1, "12.50K": 1, "1,25k": 1, "1 250,000 DT": 1, "P 1,250.00": 1, "1.250,00 kr": 1}],
  ["the same, named by the caller", {"strings": "amount", "labels": {"B": -1, "A": 1}},
    {"₺1.250,00 B": -1, "₺1.250,00 A": 1}],
  ["a zero with a doubtful mark", {"strings": "amount"},
    {"0.00 CR": 0, "0.00 DR": 0, "0 D": 0, "0 widgets": -2, "0000000K": -2, "-($0.00)": 0, "DR 0.00": 0, "₺0,00 B": 0, "₺0,00 A": 0, "0 Bel.": 0, "0,-": 0, "--0": 0, "0.01 CR": -2, "-($0.01)": -2, "C0": -2, "((0)": -2, "NaN DR": -2, "$ - DR": -2}],
  ["a rupee amount that is closed", {"strings": "amount"},
    {"Rs. 500/-": 1, "-₹500/-": -1, "5/6": -2, "1,23,456/–": 1, "Rs 500 /-": 1, "(Rs. 500/-)": -1, "0/-": 0, "5/-6": -2, "/-": -2}],
  ["a minus on a leading zero", {"strings": "duration"},
    {"-0 hr, 7 min": -1, "-1 hour 90 minutes": -2, "-0 hr, 0 min": 0, "-0 days, 4:05:06": -1, "-0h 7m": -1, "-0.0 h 5 min": -1}],
  ["parts joined by a word", {"strings": "duration"},
    {"-2 hours and 5 minutes": -1, "1 day, 3 hours, and 2 seconds": 1, "2 hours and": -2, "and 2 hours": -2, "-1 hour and 90 minutes": -2, "+5m-10m": -1, "+10 min -5 min": 1, "-5m+10m": -2}],
  ["a hyphen inside a name", {"strings": "amount"},
    {"1.250 CFP-Franc": -2, "5 CAD-Dollar": -2, "5 Mio.-EUR": -2, "10-Euro": -2, "CFP-Franc 5": -2, "5 $-USD": -2, "100-рублей": -2, "0 CFP-Franc": 0, "18.75-USD": -1, "1e3-USD": -1, "18,75- EUR": -1, "18,75- Euro": -1, "18,75-€": -1, "18,75-kr": -1, "EUR-8.10": -1, "Euro-8.10": -1, "USD-$8.10": -1, "5 EUR-": -1, "5 EUR -": -1, "$5 -USD": -1}],
  ["a name with a hyphen, named by the caller", {"strings": "amount", "labels": {"CFP-Franc": 1, "CR": 1}},
    {"1.250 CFP-Franc": 1, "-1.250 CFP-Franc": -1, "5 EUR-CR": -2, "62.40-CR": -1}],
  ["a dash for no cents, after a minus", {"strings": "amount"},
    {"€ -125,-": -1, "-125,--": -1, "–1’250.–": -1, "-125,- €": -1, "Fr. -5. –": -1, "-0,-": 0, "125,-": -2, "+125,-": -2, "(125,-)": -2, "-125-": -2, "-125,- -": -2, "-125,-5": -2}],
  ["marks that close an amount", {"strings": "amount"},
    {"900/=": 1, "Ksh 1,900/=": 1, "-900/=": -1, "125:-": 1, "125:– kr": 1, "125:--": 1, "-125:-": -1, "0:-": 0, "125:": -2, "125:=": -2, "12:-5": -2, "900/==": -2, ":-": -2}],
  ["angle brackets", {"strings": "amount"},
    {"<41.20>": -1, "<$1,041.20>": -1, "$< 41.20 >": -1, "<0.00>": 0, "<41.20": -2, "41.20>": -2, ">41.20<": -2, "<41.20)": -2, "(41.20>": -2, "<-41.20>": -2, "-<41.20>": -2, "<<41.20>>": -2, "41.20<>": -2, "<USD> 5": -2, "<+>5": -2}],
  ["a currency in parentheses", {"strings": "amount"},
    {"40.00 (USD)": 1, "-40.00 (USD)": -1, "(40.00 USD)": -1, "(USD 40.00)": -1, "(USD) 40.00": 1, "(40.00) ( € )": -1, "(40.00 (USD))": -1, "$40 (USD)": 1, "0 (eur)": 0, "40 (USD": -2, "40 (USD) (EUR)": -2, "40 (DB)": -2, "40 (Db)": -2, "40 (D)": -2, "40 (K)": -2, "40 (R)": -2, "(USD)": -2}],
  ["other clocks", {"strings": "duration"},
    {"-3:27.180": -1, "-1:3:16:50.5": -1, "-0:40 h": -1, "12:30 PM": -2, "1:02:03:04": 1, "0:00.000": 0, "1:30 hrs": 1, "-3:27 min": -1, "1:30 days": -2, "3:27.5:10": -2, "1:2:03:04:05": -2, "1 day -3:27.180": -2}],
];

export function reportedTextCases(api, test) {
  for (const [kind, options, codes] of REPORTED) {
    test(kind, () => {
      const byCode = {};
      for (const [text, code] of Object.entries(codes)) (byCode[code] ??= []).push(text);
      assertTexts(api, byCode, options);
    });
  }

  test('an ambiguous amount is refused with both readings and the remedy', () => {
    const read = api.createSign({ strings: 'amount', labels: { DR: -1, CR: 1 } });
    assertInvalid(() => read('▲2.4%'), /a minus in Japanese.*"up" on a ticker.*labels/);
    assertInvalid(() => read('-5 DR'), /repeat.*or reverse it.*map the label/);
    assertInvalid(() => read('5 - CR'), /a minus, or only separate.*Remove it/);
    assertInvalid(() => read('0000318K'), /a unit, or the last digit and the sign.*labels/);
    assertInvalid(() => read('¥500-'), /close it.*or be a minus.*Remove it/);
    assertInvalid(() => read('–.80'), /no whole units, or a minus.*Replace it/);
  });

  test('each remedy has the text read', () => {
    const [amount, duration] = [{ strings: 'amount' }, { strings: 'duration' }];
    const labelled = (labels) => ({ ...amount, labels });
    // prettier-ignore
    const remedies = [
      ['18.75 DR', amount, '18.75 DR', -1, labelled({ DR: -1, CR: 1 })],
      ...['Db', 'Af', 'Bel', 'B', 'T', 'K', 'P', 'DT'].map((mark) =>
        [`86,40 ${mark}`, amount, `86,40 ${mark}`, -1, labelled({ [mark]: -1 })]),
      ['▲2.4%', amount, '▲2.4%', 1, labelled({ '▲': 1, '▼': -1 })],
      ['▲1.5', amount, '▲1.5', -1, labelled({ '▲': -1 })],
      ['-62.40 DR', labelled({ DR: -1 }), '-62.40 DR', -1, labelled({ DR: 1, CR: 1 })],
      ['62.40 - CR', labelled({ CR: 1 }), '62.40  CR', 1],
      ['62.40 - CR', labelled({ CR: 1 }), '62.40- CR', -1],
      ['0000318K', amount, '0000318K', 1, labelled({ K: 1 })],
      ['5 USD EUR', amount, '5 USD EUR', 1, labelled({ EUR: 1 })],
      ['¥48,000-', amount, '¥48,000', 1], ['48,000円-', amount, '-48,000円', -1],
      ['100,-', amount, '100,', 1], ['240. –', amount, '–240. ', -1],
      ['CHF –.80', amount, 'CHF 0.80', 1], ['CHF –.80', amount, 'CHF -.80', -1],
      ['-($8.10)', amount, '($8.10)', -1], ['-', amount, '0', 0],
      ['-1 hour 90 minutes', duration, '-1 hour +90 minutes', 1],
      ['-1 hour 90 minutes', duration, '-1 hour -90 minutes', -1],
      ['1 s -1,500 ms', duration, '1 s -1500 ms', -1], ['1 s -1,500 ms', duration, '1 s -1.500 ms', 1],
      ['2025-11', duration, '+2025-11', 1], ['25-01', duration, '+25-01', 1],
      ['5m-10m', duration, '+5m-10m', -1], ['3 days ago', duration, '@3 days ago', -1],
      ['5M', duration, '5m', 1], ['5 D', duration, '5 d', 1],
    ];
    for (const [refused, options, mended, code, newOptions = options] of remedies) {
      assertInvalid(() => api.sign(refused, options));
      assertTexts(api, { [code]: [mended] }, newOptions);
    }
    assertInvalid(() => api.sign('-', amount), /replace it by '0'.*missing: \['-'\]/);
    assertCodes(api, ['-'], [-2], { ...amount, invalid: 'throw', missing: ['-'] });
  });

  test('in a column, a cell that means no value is told of missing', () => {
    for (const cell of ['N/A', 'n.a.', 'null', '#N/A', '—', 'k. A.', '?']) {
      for (const column of [['5', cell], vectorFromArray(['5', cell])]) {
        for (const strings of [true, 'amount']) {
          const options = { strings, invalid: 'throw' };
          const { message } = assertInvalid(() => api.signCodes(column, options), /^(?!.*labels)/);
          assert.ok(message.endsWith(`missing: ['${cell}']`), message);
          assertCodes(api, column, [1, -2], { ...options, missing: [cell] });
        }
      }
    }
    const options = { strings: 'amount', invalid: 'throw' };
    assertInvalid(() => api.signCodes(['5 widgets'], options), /labels/);
    assertInvalid(() => api.signCodes(['-'], options), /replace it by '0'/);
    assertInvalid(() => api.signCodes(['N/A'], { invalid: 'throw' }), /strings: true/);
  });

  test('one label is found among ten thousand', () => {
    const tickers = Array.from({ length: 10_000 }, (_, i) => `T${i.toString(36)}`);
    const codes = tickers.map((_, i) => (i % 3 ? 1 : -1));
    const labels = Object.fromEntries(tickers.map((ticker, i) => [ticker, codes[i]]));
    const texts = tickers.map((ticker) => `5 ${ticker}`);
    assertCodes(api, texts, codes, { strings: 'amount', labels });
  });

  test('bytes are to be decoded, not counted', () => {
    const bytes = Uint8Array.of(0xfb, 0x2e);
    const advice = /^(?!.*(signCodes|batches)).*Decode them/;
    assertInvalid(() => api.sign(bytes), advice);
    assertInvalid(() => api.signCodes([bytes], { invalid: 'throw' }), advice);
  });

  test('a text that was decoded wrongly says so', () => {
    for (const strings of [true, 'amount', 'duration']) {
      assertInvalid(() => api.sign('-5 \ufffd', { strings }), /U\+FFFD.*encoding/);
    }
  });
}

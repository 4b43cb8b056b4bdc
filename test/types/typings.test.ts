import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ENTRY_NAMES, root } from '../support/entries';
import { bareProgram, ts, typeErrors, writeSources } from '../support/typescript';

const TYPINGS = ['index', 'strict'].map((name) => join(root, 'dist', `${name}.d.ts`));

function complaintsAbout(source) {
  const wordsOf = ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ');
  return typeErrors(writeSources('types', { 'wrong.mts': source }), (all) => all.map(wordsOf));
}

test('the typings accept and refuse what they should, on every entry', () => {
  const usage = readFileSync(join(__dirname, 'programs', 'usage.mts'), 'utf8');
  const sources = ENTRY_NAMES.flatMap((name, i) =>
    ['mts', 'cts'].map((ending) => [
      `${i}.${ending}`,
      usage.replaceAll("'exact-sign'", `'${name}'`),
    ]),
  );
  expect(typeErrors(writeSources('types', Object.fromEntries(sources)))).toBe('');
});

test('the complaint about a wrong option names it, and its values', () => {
  const modes = /"strings", boolean \| "amount" \| "duration"/;
  const predicates = ['isNegative', 'isZero', 'isPositive', 'isNonNegative', 'isNonPositive'];
  const calls = [
    ...['sign', ...predicates, 'signCodes', 'signCounts', 'signCountsAsync'].map((name) => [
      `${name}(['1'], { strings: 'money' })`,
      modes,
    ]),
    ["sign('1', 2, { strings: 'money' })", modes],
    ["createSign({ strings: 'money' })", modes],
    ["sign(1, { nan: 'skip' })", /"nan", .*"propagate"/],
    ["signArray(new Int8Array(1), { signedZero: 'yes' })", /"signedZero", boolean/],
    ["signCounts([1], { invalid: 'skip' })", /"invalid", .*"code"/],
    ['sign(1, { string: true })', /UnknownOption<"string">/],
    ['createSign({ string: true })', /UnknownOption<"string">/],
    ['signCodes([1], { string: true })', /'string' does not exist/],
  ];
  const source = `import * as api from 'exact-sign';${calls.map(([call]) => `api.${call};`).join('\n')}`;
  const complaints = complaintsAbout(source);
  expect(complaints).toEqual(calls.map(([, wording]) => expect.stringMatching(wording)));
  expect(complaints.join()).not.toContain('signal');
});

test('the strict typings take what may have a sign', () => {
  const usage = readFileSync(join(__dirname, 'programs', 'strict.mts'), 'utf8');
  const columns = readFileSync(join(__dirname, 'programs', 'columns.mts'), 'utf8');
  const ordinary = readFileSync(join(__dirname, 'programs', 'ordinary.mts'), 'utf8');
  const sources = {
    'strict.mts': usage,
    'strict.cts': usage,
    'columns.mts': columns,
    'ordinary.mts': ordinary,
    'ordinary-lenient.mts': ordinary.replaceAll('exact-sign/strict', 'exact-sign'),
    'lenient.mts': columns.replaceAll('exact-sign/strict', 'exact-sign'),
  };
  expect(typeErrors(writeSources('types', sources))).toBe('');
});

test('programs that a release has taken still compile', () => {
  const programs = readFileSync(join(__dirname, 'programs', 'released.mts'), 'utf8');
  const sources = {
    'released.mts': programs,
    'released-lenient.mts': programs.replaceAll('exact-sign/strict', 'exact-sign'),
  };
  expect(typeErrors(writeSources('types', sources))).toBe('');
});

test('the strict typings refuse what is sure to throw, and say why', () => {
  const values = [
    ["'-5.00'", /A string needs the option strings/],
    ['Promise.resolve(1)', /It is a promise/],
    ['new Date()', /point in time/],
    ['true', /A boolean is not an amount/],
    ['1 as number | null', /may be null/],
    ['[1].at(0)', /may be null or undefined/],
    ["'5' as string & { brand: 'amount' }", /A string needs/],
    ['[5]', /It is a collection/],
    ['[5] as const', /It is a collection/],
    ['new Map<string, number>()', /It is a collection/],
    ['new Set([5])', /It is a collection/],
    ['() => 5', /It is a function/],
    ['Number', /It is a function/],
  ];
  const columns = [
    ["[{ id: 1, amount: 5 }], { by: 'amuont' }", /^Type '"amuont"' is not assignable.{0,220}$/],
    ["[[{ amount: 5 }]], { by: 'amuont', batches: true }", /amuont/],
    ['[{ amount: 5 }], { by: (row) => row.amuont }', /'amuont' does not exist/],
    ['[5], { string: true }', /'string' does not exist/],
  ];
  const calls = [
    ...['sign', 'isNegative', 'createSign()'].flatMap((name) =>
      values.map(([value, why]) => [`api.${name}(${value})`, why]),
    ),
    ...['signCodes', 'signCounts', 'signCountsAsync', 'groupBySign'].flatMap((name) =>
      columns.map(([given, why]) => [`api.${name}(${given})`, why]),
    ),
    ["api.sign('5', { strings: false })", /A string needs/],
    ["api.sign('5' as string | null, { strings: true })", /may be null/],
    ["api.isZero(null, { invalid: 'throw' })", /may be null/],
    ["['5'].map(api.sign)", /A string needs/],
    ["['5'].filter(api.isNegative)", /A string needs/],
    ['api.sign(1, 2)', /Pass a shift as \{ codeshift \}/],
    ['Array.from([1], api.sign)', /createSign\(\) in place of sign/],
    ['api.sign(1, { string: true })', /string/],
    ['api.isZero(1, { strings: true, label: {} })', /label/],
    ['api.createSign({ strings: true, label: {} })', /label/],
  ];
  const source = `import * as api from 'exact-sign/strict';${calls.map(([call]) => `${call};`).join('\n')}`;
  expect(complaintsAbout(source)).toEqual(calls.map(([, why]) => expect.stringMatching(why)));
});

test.each(TYPINGS)(
  'in %s, the hover of each predicate says that a string needs strings',
  (typings) => {
    const hovers = readFileSync(typings, 'utf8').match(
      /\/\*\*[^/]*\/\s*export declare const is\w+/g,
    );
    expect(hovers).toEqual(Array(5).fill(expect.stringContaining('a string without `strings`')));
  },
);

test.each(TYPINGS)('in %s, every export has a doc comment, and no type is any', (typings) => {
  const program = bareProgram([typings]);
  const checker = program.getTypeChecker();
  const entry = checker.getSymbolAtLocation(program.getSourceFile(typings));
  const exported = checker
    .getExportsOfModule(entry)
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    );
  expect(exported.length).toBeGreaterThan(13);
  expect(exported.filter((symbol) => symbol.getDocumentationComment(checker).length === 0)).toEqual(
    [],
  );

  const hasAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny);
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => !fileName.includes('node_modules'));
  expect(ours.filter(hasAny).map(({ fileName }) => fileName)).toEqual([]);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ENTRY_NAMES, load, root } from './support/entries';
import { bareProgram, ts, typeErrors, writeSources } from './support/typescript';

const typings = join(root, load('./package.json').types);

test('the typings accept and refuse what they should, on every entry', () => {
  const usage = readFileSync(join(root, 'test', 'types', 'usage.mts'), 'utf8');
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
  const wordsOf = ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ');
  const complaints = typeErrors(writeSources('types', { 'wrong.mts': source }), (all) =>
    all.map(wordsOf),
  );
  expect(complaints).toEqual(calls.map(([, wording]) => expect.stringMatching(wording)));
  expect(complaints.join()).not.toContain('signal');
});

test('the hover of each predicate says that a string needs strings', () => {
  const hovers = readFileSync(typings, 'utf8').match(/\/\*\*[^/]*\/\s*export declare const is\w+/g);
  expect(hovers).toEqual(Array(5).fill(expect.stringContaining('a string without `strings`')));
});

test('every export has a doc comment, and no type is any', () => {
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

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

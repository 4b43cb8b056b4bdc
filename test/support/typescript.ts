import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './entries';

/** Writes sources where `exact-sign` resolves to the built package, and gives their paths. */
export function writeSources(folderName, sources) {
  const folder = join(root, 'build', folderName);
  mkdirSync(folder, { recursive: true });
  return Object.entries(sources).map(([name, source]) => {
    writeFileSync(join(folder, name), source);
    return join(folder, name);
  });
}

export const createProgram = (files, options?) =>
  ts.createProgram(files, {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ESNext,
    lib: ['lib.esnext.d.ts'],
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
    ...options,
  });

export const typeErrors = (files) =>
  ts.formatDiagnostics(ts.getPreEmitDiagnostics(createProgram(files)), ts.createCompilerHost({}));

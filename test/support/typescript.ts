import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { load, root } from './entries';

// An import would first scan the whole compiler for the names that it exports.
export const ts = load('typescript');

/** Writes sources where `exact-sign` resolves to the built package, and gives their paths. */
export function writeSources(folderName, sources) {
  const folder = join(root, 'build', folderName);
  mkdirSync(folder, { recursive: true });
  return Object.entries(sources).map(([name, source]) => {
    writeFileSync(join(folder, name), source);
    return join(folder, name);
  });
}

/** Only the given files and what they import, with their doc comments. */
export const bareProgram = (files) => ts.createProgram(files, { noLib: true, types: [] });

export function typeErrors(files, format = ts.formatDiagnostics) {
  const options = {
    strict: true,
    noEmit: true,
    noErrorTruncation: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ESNext,
    lib: ['lib.esnext.d.ts'],
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
  };
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram(files, options, host);
  return format(ts.getPreEmitDiagnostics(program), host);
}

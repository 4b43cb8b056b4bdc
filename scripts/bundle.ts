// Builds dist/ from lib/: the code once as CommonJS, once as ES modules for bundlers, and the typings.
//
// dist/ is committed, so that an install from a git URL has nothing to run.

import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { rolldown, type Plugin } from 'rolldown';
import ts from 'typescript';
import * as common from '../lib/entries/common';
import { root } from './targets';

const compiled = join(root, 'build', 'lib');
const entryFolder = join(compiled, 'entries');
const dist = join(root, 'dist');

/** The loader needs `__dirname` and `require`, so these are CommonJS alone. */
const NODE_ENTRIES = ['index', 'native', 'strict'];
const PURE_ENTRIES = ['pure', 'strict-pure'];
/** A module of lib/ goes into the first file whose pattern it matches. An entry is its own file. */
type Files = Record<string, RegExp>;

/** Each further file costs `require` time. */
const COMMON_JS: Files = {
  inference: /^(analyzer\/inference\/|addon\/(host|analyzer)|entries\/values)/,
  'strict-values': /^entries\/strict-values/,
  addon: /^addon\//,
  shared: /^(?!entries)\w+\/|^entries\/common/,
};

/** A bundler drops a whole file of which nothing is used. */
const MODULES: Files = {
  inference: /^(analyzer\/inference\/|entries\/values)/,
  'strict-values': /^entries\/strict-values/,
  'pure-columns': /^entries\/pure-columns/,
  'strict-columns': /^entries\/strict-columns/,
  common: /^(entries\/common|api\/sign-bit|errors\/|types\/|core\/(patterns|protocol))/,
  columns: /^(api\/columns|columns\/|kernels\/|core\/engine)/,
  analyzer: /^(?!entries)\w+\//,
};

const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Keeps the code as near to its source as a bundle can be. */
const readable: Plugin = {
  name: 'readable',
  // TypeScript writes an enum as `-2 /* Code.NoSign */`. The bundler would drop that comment, so
  // both pass through it as one name.
  transform: (code) => code.replace(/(\d+) \/\* (\w+)\.(\w+) \*\//g, 'ENUM$$$1$$$2$$$3'),
  renderChunk: (code) =>
    code
      .replace(/ENUM\$(\d+)\$(\w+)\$(\w+)/g, '$1 /* $2.$3 */')
      .replace(/^\/\/ build\/(lib\/.*)\.js$/gm, '// $1.ts')
      // V8 loads a file faster if it is all ASCII.
      .replace(/[\u0080-\uffff]/g, escaped),
};

/** Gives the names that each entry exports. */
async function bundle(
  ending: 'js' | 'mjs',
  entries: string[],
  files: Files,
): Promise<Map<string, string[]>> {
  const build = await rolldown({
    input: Object.fromEntries(entries.map((name) => [name, join(entryFolder, `${name}.js`)])),
    external: [/^node:/, 'node-gyp-build'],
    plugins: [readable],
    preserveEntrySignatures: 'allow-extension',
    experimental: { attachDebugInfo: 'simple' },
  });
  const fileOf = (id: string): string | undefined => {
    const module = relative(compiled, id).replaceAll('\\', '/');
    return Object.keys(files).find((name) => files[name].test(module));
  };
  const { output } = await build.write({
    dir: dist,
    format: ending === 'mjs' ? 'esm' : 'cjs',
    entryFileNames: `[name].${ending}`,
    chunkFileNames: `[name].${ending}`,
    codeSplitting: {
      groups: [{ name: fileOf, debugName: 'files' }],
      includeDependenciesRecursively: false,
    },
    minifyInternalExports: false,
    esModule: true,
    strict: true,
    comments: { annotation: true, jsdoc: false, legal: false },
    minify: false,
  });
  return new Map(
    output.flatMap((file) => (file.type === 'chunk' ? [[file.name, file.exports]] : [])),
  );
}

/** The small functions come from a file of their own, so that a bundle of them has no more. */
function writeModuleEntry(name: string, all: string[]): void {
  const from = (names: string[], file: string): string =>
    `export { ${names.join(', ')} } from './${file}';\n`;
  const small = all.filter((each) => each in common);
  const rest = all.filter((each) => !(each in common));
  writeFileSync(join(dist, `${name}.mjs`), from(small, 'common.mjs') + from(rest, `${name}.js`));
}

function copyTypings(): void {
  const names = ['index', 'strict'];
  for (const name of names) {
    const exports = `export * from './${name}.js';\nexport * as default from './${name}.js';\n`;
    writeFileSync(join(dist, `${name}.d.mts`), exports);
  }
  const roots = names.map((name) => join(entryFolder, `${name}.d.ts`));
  for (const { fileName } of ts.createProgram(roots, { noLib: true, types: [] }).getSourceFiles()) {
    // The entries move to the top of dist/, where `exports` points.
    const path = relative(compiled, fileName).replace(/^entries./, '');
    const text = readFileSync(fileName, 'utf8');
    mkdirSync(dirname(join(dist, path)), { recursive: true });
    writeFileSync(join(dist, path), dirname(path) === '.' ? text.replaceAll('../', './') : text);
  }
}

async function main(): Promise<void> {
  const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc');
  execFileSync(process.execPath, [tsc, '--build', '--incremental'], {
    cwd: root,
    stdio: 'inherit',
  });
  rmSync(dist, { recursive: true, force: true });
  const exported = await bundle('js', [...NODE_ENTRIES, ...PURE_ENTRIES], COMMON_JS);
  await bundle('mjs', PURE_ENTRIES, MODULES);
  for (const [name, names] of exported)
    if (NODE_ENTRIES.includes(name)) writeModuleEntry(name, names);
  // A default import of a CommonJS package gives all of its exports.
  for (const name of [...NODE_ENTRIES, ...PURE_ENTRIES]) {
    appendFileSync(join(dist, `${name}.mjs`), `\nexport * as default from './${name}.mjs';\n`);
  }
  copyTypings();
}

void main();

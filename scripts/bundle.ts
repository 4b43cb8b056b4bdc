// Builds dist/ from lib/: a CommonJS file for each entry, ES modules for bundlers, and the typings.
//
// dist/ is committed, so that an install from a git URL has nothing to run.

import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { rolldown } from 'rolldown';
import ts from 'typescript';
import { root } from './targets';

const compiled = join(root, 'build', 'lib');
const dist = join(root, 'dist');

/** Parsing is most of the time to load. Lines and the names of functions stay, for stack traces. */
const MINIFY = {
  mangle: { keepNames: true },
  compress: false,
  codegen: { removeWhitespace: false, asciiOnly: true },
};

/** Gives the names that it exports. */
async function bundle(input: string, output: string): Promise<string[]> {
  const format = output.endsWith('.mjs') ? 'esm' : 'cjs';
  const build = await rolldown({
    input: join(compiled, input),
    external: [/^node:/, 'node-gyp-build'],
    experimental: { attachDebugInfo: 'none' },
  });
  const file = join(dist, output);
  const written = await build.write({
    file,
    format,
    esModule: true,
    strict: true,
    comments: false,
    minify: MINIFY,
  });
  return written.output[0].exports;
}

/** A bundler drops a whole module of which nothing is used, so the small functions have their own. */
function writeModuleEntry(name: string, body: string, all: string[], common: string[]): void {
  const from = (names: string[], file: string): string =>
    `export { ${names.join(', ')} } from './${file}';\n`;
  const own = all.filter((exported) => !common.includes(exported));
  // A default import of a CommonJS package gives all of its exports.
  const whole = `export * as default from './${name}.mjs';\n`;
  writeFileSync(join(dist, `${name}.mjs`), from(own, body) + from(common, 'common.mjs') + whole);
}

function copyTypings(): void {
  writeFileSync(
    join(dist, 'index.d.mts'),
    "export * from './index.js';\nexport * as default from './index.js';\n",
  );
  const program = ts.createProgram([join(compiled, 'index.d.ts')], { noLib: true, types: [] });
  for (const { fileName } of program.getSourceFiles()) {
    cpSync(fileName, join(dist, relative(compiled, fileName)));
  }
}

async function main(): Promise<void> {
  const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc');
  execFileSync(process.execPath, [tsc, '--build', '--incremental'], {
    cwd: root,
    stdio: 'inherit',
  });
  rmSync(dist, { recursive: true, force: true });
  const common = await bundle('api/common.js', 'common.mjs');
  // The loader needs `__dirname` and `require`, so the entries that have it stay CommonJS inside.
  for (const name of ['index', 'native']) {
    writeModuleEntry(name, `${name}.js`, await bundle(`${name}.js`, `${name}.js`), common);
  }
  await bundle('pure.js', 'pure.js');
  writeModuleEntry('pure', 'pure-body.mjs', await bundle('pure.js', 'pure-body.mjs'), common);
  copyTypings();
}

void main();

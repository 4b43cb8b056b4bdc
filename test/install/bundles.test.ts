import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from '../support/entries';
import { node, run, scratchFolder } from '../support/programs';

const scratch = scratchFolder();
mkdirSync(join(scratch, 'node_modules'));
symlinkSync(root, join(scratch, 'node_modules', 'exact-sign'));

const SOURCE = `
  import { backend, sign, signCodes } from 'exact-sign';
  const results = [sign(-(1n << 2000n)), sign('1e-400', { strings: true }), ...signCodes(Float32Array.of(-2, NaN))];
  const report = [backend.name, backend.loadError?.code ?? 'no error', results.join()].join(' ');
  if (globalThis.document) document.body.textContent = report;
  else console.log(report);`;

function bundle(file, options) {
  const outfile = join(scratch, file);
  const stdin = { contents: SOURCE, resolveDir: scratch };
  const { warnings, metafile } = buildSync({
    stdin,
    outfile,
    bundle: true,
    metafile: true,
    ...options,
  });
  expect(warnings).toEqual([]);
  return { outfile, inputs: Object.keys(metafile.inputs) };
}

test.each([
  ['cjs', 'cjs'],
  ['esm', 'mjs'],
])('a %s bundle for Node runs pure, or native with the package external', (format, ending) => {
  const whole = bundle(`whole.${ending}`, { platform: 'node', format });
  expect(node([whole.outfile])).toBe('pure ERR_SIGN_NO_BINARY -1,1,-1,2\n');
  const external = bundle(`external.${ending}`, {
    platform: 'node',
    format,
    external: ['exact-sign'],
  });
  expect(node([external.outfile])).toBe('native no error -1,1,-1,2\n');
});

test('a CommonJS bundle stays native with prebuilds/ copied beside it', () => {
  const { outfile } = bundle('copied/main.cjs', { platform: 'node' });
  cpSync(join(root, 'prebuilds'), join(scratch, 'copied', 'prebuilds'), { recursive: true });
  expect(node([outfile])).toBe('native no error -1,1,-1,2\n');
});

test('a browser bundle is the pure entry, and runs in Chromium', () => {
  // esbuild fails on any Node import for this platform.
  const { inputs } = bundle('browser.js', { platform: 'browser' });
  expect(inputs).toContainEqual(expect.stringMatching(/dist\/pure\.js$/));
  expect(inputs.filter((input) => /addon|node-gyp/.test(input))).toEqual([]);

  const page = join(scratch, 'index.html');
  writeFileSync(page, '<!doctype html><body><script src="browser.js"></script>');
  const flags = [
    ...[
      '--headless',
      '--disable-gpu',
      '--no-first-run',
      `--user-data-dir=${join(scratch, 'profile')}`,
    ],
    ...[
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const html = run(process.env.CHROMIUM ?? 'chromium', [
    ...flags,
    '--dump-dom',
    pathToFileURL(page).href,
  ]);
  expect(html).toContain('<body>pure no error -1,1,-1,2');
});

import { cpSync, mkdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { fetchTool } from '../../scripts/tools';
import { root } from '../support/entries';
import { node, run, scratchFolder } from '../support/programs';

const scratch = scratchFolder();
mkdirSync(join(scratch, 'node_modules'));
symlinkSync(root, join(scratch, 'node_modules', 'exact-sign'));

const ENTRIES = ['exact-sign', 'exact-sign/strict'];

const sourceFor = (entry) => `
  import { backend, sign, signCodes } from '${entry}';
  const results = [sign(-(1n << 2000n)), sign('1e-400', { strings: true }), ...signCodes(Float32Array.of(-2, NaN))];
  const report = [backend.name, backend.loadError?.code ?? 'no error', results.join()].join(' ');
  if (globalThis.document) document.body.textContent = report;
  else console.log(report);`;
const SOURCE = sourceFor('exact-sign');

function bundle(file, options, contents = SOURCE) {
  const outfile = join(scratch, file);
  const stdin = { contents, resolveDir: scratch };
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

test.each(
  ENTRIES.flatMap((entry) => [
    ['cjs', entry, 'cjs'],
    ['esm', entry, 'mjs'],
  ]),
)(
  'a %s bundle of %s for Node runs pure, or native with the package external',
  (format, entry, ending) => {
    const whole = bundle(`whole.${ending}`, { platform: 'node', format }, sourceFor(entry));
    expect(node([whole.outfile])).toBe('pure ERR_SIGN_NO_BINARY -1,1,-1,2\n');
    const options = { platform: 'node', format, external: ['exact-sign'] };
    const external = bundle(`external.${ending}`, options, sourceFor(entry));
    expect(node([external.outfile])).toBe('native no error -1,1,-1,2\n');
  },
);

test('a CommonJS bundle stays native with prebuilds/ copied beside it', () => {
  const { outfile } = bundle('copied/main.cjs', { platform: 'node' });
  cpSync(join(root, 'prebuilds'), join(scratch, 'copied', 'prebuilds'), { recursive: true });
  expect(node([outfile])).toBe('native no error -1,1,-1,2\n');
});

test.each(['cjs', 'mjs'])('in a .%s bundle, the error begins with the fix', (ending) => {
  const source = "import api from 'exact-sign'; console.log(api.backend.loadError.message);";
  const format = ending === 'mjs' ? 'esm' : 'cjs';
  const printed = node([bundle(`message.${ending}`, { platform: 'node', format }, source).outfile]);
  expect(printed).toMatch(/^exact-sign is inside a bundle.*external/);
  expect(printed).not.toMatch(/unknown|again/);
});

test.each([
  ['exact-sign', 'node'],
  ['exact-sign', 'browser'],
  ['exact-sign', 'neutral'],
  ['exact-sign/pure', 'node'],
])('signbit alone from %s, for %s, is under 4 KB', (entry, platform) => {
  const source = `import { signbit } from '${entry}'; console.log(signbit(-0));`;
  const options = { platform, format: 'esm', minify: true, external: ['node:*', 'node-gyp-build'] };
  const { outfile } = bundle('signbit.mjs', options, source);
  expect(statSync(outfile).size).toBeLessThan(4000);
  expect(node([outfile])).toContain('true');
});

test.each(['workerd', 'worker', 'edge-light'])('the condition %s gets the pure entry', (name) => {
  for (const source of ENTRIES.map(sourceFor)) {
    const { outfile } = bundle('edge.mjs', { platform: 'neutral', conditions: [name] }, source);
    expect(node([outfile])).toBe('pure no error -1,1,-1,2\n');
  }
});

test('an edge bundle runs in workerd, which lets no code be compiled', () => {
  const source = `
    import { signCounts, signCountsAsync } from 'exact-sign';
    import * as strict from 'exact-sign/strict';
    class Money { constructor(cents) { this.cents = cents; } }
    export default {
      async test() {
        const rows = Array.from({ length: 70000 }, (_, i) => ({ x: new Money(i - 5) }));
        const counts = [signCounts(rows, { by: 'x' }), await signCountsAsync(rows, { by: 'x' })];
        counts.push(await strict.signCountsAsync(rows, { by: ({ x }) => x.cents }));
        console.log('negative:', counts.map(({ negative }) => negative).join());
      },
    };`;
  bundle('worker.mjs', { platform: 'neutral', conditions: ['workerd', 'worker'] }, source);
  const config = `
    using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "worker", esModule = embed "worker.mjs")], compatibilityDate = "2024-01-01"))]);`;
  writeFileSync(join(scratch, 'config.capnp'), config);
  const args = ['-c', '"$0" test config.capnp 2>&1', fetchTool('workerd')];
  expect(run('sh', args, { cwd: scratch })).toContain('negative: 5,5,5');
});

test.each(ENTRIES)('a browser bundle of %s is pure, and runs in Chromium', (entry) => {
  // esbuild fails on any Node import for this platform.
  const { inputs } = bundle('browser.js', { platform: 'browser' }, sourceFor(entry));
  expect(inputs).toContainEqual(expect.stringMatching(/dist\/(strict-)?pure\.mjs$/));
  expect(inputs.filter((input) => /index|addon|node-gyp/.test(input))).toEqual([]);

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

import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { detectLibc } from '../../lib/addon/platform';
import { assertUsage } from '../support/assertions';
import { ENTRY_NAMES, entries, load, loadFresh, root, strict } from '../support/entries';
import { node, run, scratchFolder } from '../support/programs';

const scratch = scratchFolder();
const goodBinary = readFileSync(load('exact-sign/native').backend.binary);

test.each(entries)('%s exports exactly the documented names, and a frozen backend', (name, api) => {
  const names =
    'Code backend copysign createSign fastsign groupBySign isNegative isNonNegative isNonPositive ' +
    'isPositive isSignError isZero maximumMagnitude minimumMagnitude sign signArray ' +
    'signCodes signCounts signCountsAsync signSymbol signbit sumBySign sumBySignAsync totalOrder';
  expect(Object.keys(api).sort().join(' ')).toBe(names);
  expect(Object.isFrozen(api.backend)).toBe(true);
  expect(api.backend).toEqual(
    name.endsWith('pure')
      ? { name: 'pure', isa: null, binary: null, loadError: null }
      : { name: 'native', isa: expect.any(String), binary: expect.any(String), loadError: null },
  );
});

test('the strict entry has all of those but fastsign, and runs on the addon too', () => {
  const { fastsign, ...others } = load('exact-sign');
  expect([Object.keys(strict), typeof fastsign]).toEqual([Object.keys(others), 'function']);
  expect(strict.backend).toEqual(others.backend);
});

const ALL_NAMES = [...ENTRY_NAMES, 'exact-sign/strict'];
const FALLING_BACK = ['exact-sign', 'exact-sign/strict'];

test.each(ALL_NAMES)('require and import share one instance of %s', (name) => {
  const program = `import('${name}').then((imported) => {
    const required = Object.entries(require('${name}'));
    console.log(required.filter(([key, value]) => imported[key] === value).length);
  })`;
  expect(node(['-e', program]).trim()).toBe(name.endsWith('strict') ? '23' : '24');
});

test.each(ALL_NAMES)('once %s has loaded, it reads no file', (name) => {
  const program = `
    const { isNegative, signCounts, signCountsAsync } = require('${name}');
    const { openSync, closeSync } = require('node:fs');
    const held = [];
    try {
      for (;;) held.push(openSync(process.execPath));
    } catch {}
    const results = [isNegative('-5 EUR', { strings: 'amount' }), signCounts(new Int8Array(2e7)).zero];
    signCountsAsync(new Set(Array(2e5).keys()), { by: String, strings: true }).then(({ zero }) => {
      held.forEach((descriptor) => closeSync(descriptor));
      console.log(JSON.stringify([...results, zero]));
    });`;
  // Windows has no shell to lower the limit with. Its C library has one of 8,192 files.
  const printed =
    process.platform === 'win32'
      ? node(['-e', program])
      : run('sh', ['-c', 'ulimit -n 64 && "$0" -e "$1"', process.execPath, program]);
  expect(JSON.parse(printed)).toEqual([true, 2e7, 1]);
});

describe('environment variables', () => {
  test.each(FALLING_BACK)(
    'EXACT_SIGN_BACKEND chooses for %s, and not for the native entry',
    (name) => {
      const variables = { EXACT_SIGN_BACKEND: 'pure' };
      expect(loadFresh(name, variables).backend).toMatchObject({
        name: 'pure',
        loadError: null,
      });
      expect(loadFresh('exact-sign/native', variables).backend.name).toBe('native');
    },
  );

  test.each([
    ['EXACT_SIGN_BACKEND', 'wasm', /one of native, pure/],
    ['EXACT_SIGN_ISA', 'AVX9', /one of avx512/],
    ['EXACT_SIGN_ISA', process.arch === 'arm64' ? 'sse2' : 'neon', /this CPU .*portable/],
    ...['0', '-1', '1.5', 'two', '257'].map((value) => ['EXACT_SIGN_THREADS', value, /1 to 256/]),
  ])('%s=%s is an error', (variable, value, message) => {
    for (const name of [...FALLING_BACK, 'exact-sign/native']) {
      assertUsage(() => loadFresh(name, { [variable]: value }), message, RangeError);
    }
  });
});

describe('without a working binary', () => {
  const LOCAL = 'build/Release/exact_sign.node';
  const PROBE = `
    const attempt = (name) => {
      try {
        const { sign, signCounts, backend } = require(name);
        const works = sign(-1n) === -1 && signCounts(new Int8Array(999)).zero === 999;
        return { works, backend: backend.name, code: backend.loadError?.code, message: backend.loadError?.message };
      } catch ({ code, message }) {
        return { threw: code, message };
      }
    };
    console.log(JSON.stringify(['', '/native', '/strict'].map((entry) => attempt('exact-sign' + entry))));`;

  function probeCopy(name, files, env = {}) {
    const cwd = join(scratch, name);
    for (const part of ['dist', 'package.json'])
      cpSync(join(root, part), join(cwd, part), { recursive: true });
    symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'), 'junction');
    for (const [file, bytes] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, file)), { recursive: true });
      writeFileSync(join(cwd, file), bytes);
    }
    return JSON.parse(node(['-e', PROBE], { cwd, env: { EXACT_SIGN_PREBUILD: '', ...env } }));
  }

  const otherArch = process.arch === 'x64' ? 'arm64' : 'x64';
  const otherVersion = Buffer.from(
    goodBinary.toString('latin1').replace(/exact-sign\/\d\//, 'exact-sign/0/'),
    'latin1',
  );
  const damages = [
    ['missing', { 'prebuilds/other-x64/exact_sign.node': '' }, /No native build was found/],
    ['empty', { [LOCAL]: '' }, /exact_sign\.node/],
    ['junk', { [LOCAL]: 'junk'.repeat(999) }, /exact_sign\.node/],
    ['truncated', { [LOCAL]: goodBinary.subarray(0, 20_000) }, /exact_sign\.node/],
    [
      'for another CPU',
      { [LOCAL]: readFileSync(join(root, `prebuilds/linux-${otherArch}/exact_sign.glibc.node`)) },
      /exact_sign\.node/,
    ],
    ['of another package', { 'build/Release/other.node': goodBinary }, /another package/],
    // On macOS the edit would break the file's signature.
    ...(process.platform === 'darwin'
      ? []
      : [['of another version', { [LOCAL]: otherVersion }, /this version/]]),
  ];

  test.each(damages)('a binary that is %s', (name, files, cause) => {
    const [fallback, native, ofStrict] = probeCopy(name, files);
    expect(ofStrict).toEqual(fallback);
    expect(fallback).toMatchObject({ works: true, backend: 'pure', code: 'ERR_SIGN_NO_BINARY' });
    expect(native).toEqual({ threw: 'ERR_SIGN_NO_BINARY', message: fallback.message });
    expect(native.message).toMatch(cause);
    const libc = process.platform === 'linux' ? `, libc ${detectLibc()}` : '';
    expect(native.message).toContain(
      `platform ${process.platform}, architecture ${process.arch}${libc}.`,
    );
    expect(native.message).toContain('npm run build --prefix');
  });

  test('a missing prebuilds/ is named, and no compiler is asked for', () => {
    expect(probeCopy('bare', {})[1].message).toMatch(/^(?![^]*compiler).*prebuilds\/ is missing/);
  });

  test('EXACT_SIGN_BACKEND=native forbids the fallback', () => {
    const outcomes = probeCopy('forbidden', {}, { EXACT_SIGN_BACKEND: 'native' });
    expect(outcomes.map(({ threw }) => threw)).toEqual(Array(3).fill('ERR_SIGN_NO_BINARY'));
  });

  test('a broken local build, or a wrong guess at the libc, does not hide a good prebuild', () => {
    const tag = process.platform === 'linux' ? `.${detectLibc()}` : '';
    const prebuilt = {
      [`prebuilds/${process.platform}-${process.arch}/exact_sign${tag}.node`]: goodBinary,
    };
    const working = Array(3).fill({ works: true, backend: 'native' });
    expect(probeCopy('shadowed', { ...prebuilt, [LOCAL]: 'junk' })).toEqual(working);
    expect(probeCopy('libc', prebuilt, { LIBC: 'other' })).toEqual(working);
  });
});

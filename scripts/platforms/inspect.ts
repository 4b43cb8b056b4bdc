// Checks a binary without running it: format, architecture, size, exports and imports.

import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { nodeApiFunctions } from '../prebuild/windows-imports';
import { EXPORTS, root, type Target } from '../targets';
import { llvm } from '../tools';

const MAX_BYTES = 700_000;
const MACH_O_HEADER_BYTES = 32;
const SIGNATURE_COMMAND_BYTES = 16;
const CODE_DIRECTORY = 0xfade0c02;
const MUSL_LIBC = '/lib/ld-musl-x86_64.so.1';

const MAY_UNLOAD = 'It can be unloaded, and would leak a thread key each time';

const FORMATS = {
  linux: { x64: 'elf64-x86-64', arm64: 'elf64-littleaarch64' },
  darwin: { x64: 'Mach-O 64-bit x86-64', arm64: 'Mach-O arm64' },
  win32: { x64: 'COFF-x86-64', arm64: 'COFF-ARM64' },
};

const lines = (text: string): string[] => text.split('\n').filter(Boolean);
const captures = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map((match) => match[1]);
const symbols = (file: string, ...flags: string[]): string[] =>
  lines(llvm('nm', '--just-symbol-name', ...flags, file));

function assertAll(what: string, names: string[], allowed: (name: string) => boolean): void {
  assert.notEqual(names.length, 0, `Found no ${what}`);
  const strays = names.filter((name) => !allowed(name));
  assert.deepEqual(strays, [], `Unexpected ${what}: ${strays.join(', ')}`);
}

const isNodeApi = (name: string): boolean => nodeApiFunctions().includes(name);

function inspectElf(file: string, { libc }: Target): void {
  assert.deepEqual(symbols(file, '--dynamic', '--defined-only'), EXPORTS);
  assert.deepEqual(symbols(file), [], 'Not stripped');
  const dynamic = llvm('readelf', '--dynamic', file);
  assert.match(dynamic, /FLAGS_1.*NODELETE/, MAY_UNLOAD);
  const libraries = captures(dynamic, /NEEDED.*\[(.*)\]/g);
  const imports = symbols(file, '--dynamic', '--undefined-only', '--no-weak');
  if (libc === 'musl') {
    // musl exports the same functions on both architectures.
    const provided = symbols(MUSL_LIBC, '--dynamic', '--defined-only');
    assert.deepEqual(libraries, ['libc.so']);
    assertAll('imports', imports, (name) => isNodeApi(name) || provided.includes(name));
  } else {
    const isOldEnough = (name: string): boolean => Number(/@GLIBC_2\.(\d+)/.exec(name)?.[1]) <= 17;
    assertAll('libraries', libraries, (name) => /^(lib(c|m|dl|pthread)\.so|ld-linux)/.test(name));
    assertAll('imports', imports, (name) => isNodeApi(name) || isOldEnough(name));
  }
}

/** An ad hoc signature is a list of hashes, one for each page that comes before it. */
function checkSignature(bytes: Buffer, start: number): void {
  const directory = bytes.subarray(start + bytes.readUInt32BE(start + 16));
  assert.equal(directory.readUInt32BE(0), CODE_DIRECTORY, 'It has no signature');
  const [hashesAt, pages, end] = [16, 28, 32].map((at) => directory.readUInt32BE(at));
  const pageBytes = 2 ** directory[39];
  assert.deepEqual([end, pages], [start, Math.ceil(start / pageBytes)], 'Not all of it is signed');
  for (let page = 0; page < pages; page++) {
    const signed = bytes.subarray(page * pageBytes, Math.min((page + 1) * pageBytes, end));
    const hash = createHash('sha256').update(signed).digest();
    const recorded = directory.subarray(hashesAt + page * hash.length).subarray(0, hash.length);
    assert.ok(hash.equals(recorded), `Page ${page} does not match its signature`);
  }
}

function inspectMachO(file: string, { arch, zig }: Target): void {
  // The C++ library always exports operator new and delete, and the linker two marks of its own.
  const isUnavoidable = (name: string): boolean => /^__Z(n[wa]|d[la])|^___dso_|^__mh_/.test(name);
  const defined = symbols(file, '--defined-only').filter((name) => !isUnavoidable(name));
  assert.deepEqual(
    defined,
    EXPORTS.map((name) => `_${name}`),
  );

  // The linker has found each import from libSystem in Apple's list. The host must have the rest.
  const tables = llvm('objdump', '--macho', '--bind', '--lazy-bind', file);
  assertAll('imports', captures(tables, /^__DATA.* (\S+ +\S+)$/gm), (binding) => {
    const [library, name] = binding.split(/ +/);
    return library === 'flat-namespace' ? isNodeApi(name.slice(1)) : library === 'libSystem';
  });

  const commands = llvm('objdump', '--macho', '--private-headers', file);
  const libraries = captures(commands, /LC_LOAD_DYLIB\s+cmdsize \d+\s+name (\S+)/g);
  assert.deepEqual(libraries, ['/usr/lib/libSystem.B.dylib']);
  assert.deepEqual(captures(commands, /minos (\S+)/g), [zig.split('macos.')[1]]);
  assert.ok(/ _dladdr$/m.test(tables) && / _dlopen$/m.test(tables), MAY_UNLOAD);
  const offsets = captures(commands, /(?:(?:sym|str|data)off|_off) (\d+)/g);
  assertAll('offsets of tables', offsets, (offset) => Number(offset) % 8 === 0);
  if (arch === 'arm64') {
    const [start] = captures(commands, /LC_CODE_SIGNATURE\s+cmdsize \d+\s+dataoff (\d+)/g);
    checkSignature(readFileSync(file), Number(start));
  }

  const headerEnd = MACH_O_HEADER_BYTES + readFileSync(file).readUInt32LE(20);
  const starts = captures(commands, /size 0x\w+\s+offset ([1-9]\d*)/g).map(Number);
  const spare = Math.min(...starts) - headerEnd;
  assert.ok(starts.length > 0 && spare >= SIGNATURE_COMMAND_BYTES, `codesign has ${spare} bytes`);
}

function inspectPe(file: string): void {
  // An export cannot replace another module's function on Windows, so the unwinder's do no harm.
  const exported = captures(llvm('readobj', '--coff-exports', file), /Name: (\S+)/g);
  assert.deepEqual(
    exported.filter((name) => !/^(_Unwind_|unw_|_GCC_)/.test(name)),
    EXPORTS,
  );
  assert.deepEqual(
    symbols(file).filter((name) => !exported.includes(name)),
    [],
    'Not stripped',
  );
  // The linker has found each import in these, which are part of Windows 10. None is node.exe.
  const imports = llvm('readobj', '--coff-imports', file);
  const libraries = captures(imports, /Name: (\S+)/g);
  assert.match(imports, /GetModuleHandleExW/, MAY_UNLOAD);
  assertAll('libraries', libraries, (name) => /^(KERNEL32|api-ms-win-crt-[\w-]+)\.dll$/.test(name));
}

export function inspect(file: string, target: Target): void {
  const text = readFileSync(file, 'latin1');
  assert.ok(text.length < MAX_BYTES, `${file} has ${text.length} bytes`);
  for (const path of [root, homedir(), tmpdir(), '/home', '/root', '/Users']) {
    assert.ok(!text.includes(`${path}/`), `${file} holds a path under ${path}`);
  }
  const formats = captures(llvm('readobj', '--file-header', file), /^Format: (.*)/gm);
  assert.deepEqual(formats, [FORMATS[target.platform][target.arch]]);
  ({ linux: inspectElf, darwin: inspectMachO, win32: inspectPe })[target.platform](file, target);
}

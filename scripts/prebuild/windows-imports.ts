// Node-API lives in the host program, whose name varies: node.exe, electron.exe, bun.exe. An import
// table needs one fixed name, and node-gyp's delay-load hook is for MSVC only. So the Windows
// builds get this generated source, which looks each function up when the addon loads.

import { createRequire } from 'node:module';

interface Headers {
  symbols: Record<string, Record<string, string[]>>;
}

export function nodeApiFunctions(): string[] {
  const { symbols } = createRequire(__filename)('node-api-headers') as Headers;
  return Object.values(symbols.v8).flat();
}

/** A program that embeds Node as a shared library has it in libnode.dll instead. */
const FIND = `
static FARPROC Find(const char* name) {
  if (FARPROC found = GetProcAddress(GetModuleHandleW(nullptr), name)) return found;
  HMODULE library = GetModuleHandleW(L"libnode.dll");
  return library ? GetProcAddress(library, name) : nullptr;
}`;

export function windowsImportsSource(): string {
  const pointers = nodeApiFunctions().map((name) => `FARPROC __imp_${name} = Find("${name}");`);
  return ['#include <windows.h>', FIND, 'extern "C" {', ...pointers, '}\n'].join('\n');
}

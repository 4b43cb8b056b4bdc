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

export function windowsImportsSource(): string {
  const pointer = (name: string): string =>
    `FARPROC __imp_${name} = GetProcAddress(GetModuleHandleW(nullptr), "${name}");`;
  return ['#include <windows.h>', 'extern "C" {', ...nodeApiFunctions().map(pointer), '}\n'].join(
    '\n',
  );
}

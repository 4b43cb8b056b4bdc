// The eight prebuilt binaries.

import { join } from 'node:path';

export const root = join(__dirname, '..');

export interface Target {
  platform: 'linux' | 'darwin' | 'win32';
  arch: 'x64' | 'arm64';
  libc?: 'glibc' | 'musl';
  /** Zig's name for it, which includes the oldest glibc or macOS to run on. */
  zig: string;
}

export const TARGETS: readonly Target[] = [
  { platform: 'linux', arch: 'x64', libc: 'glibc', zig: 'x86_64-linux-gnu.2.17' },
  { platform: 'linux', arch: 'arm64', libc: 'glibc', zig: 'aarch64-linux-gnu.2.17' },
  { platform: 'linux', arch: 'x64', libc: 'musl', zig: 'x86_64-linux-musl' },
  { platform: 'linux', arch: 'arm64', libc: 'musl', zig: 'aarch64-linux-musl' },
  { platform: 'darwin', arch: 'x64', zig: 'x86_64-macos.10.15' },
  { platform: 'darwin', arch: 'arm64', zig: 'aarch64-macos.11.0' },
  { platform: 'win32', arch: 'x64', zig: 'x86_64-windows-gnu' },
  { platform: 'win32', arch: 'arm64', zig: 'aarch64-windows-gnu' },
];

/** All that a host needs to find in a binary. */
export const EXPORTS = ['napi_register_module_v1', 'node_api_module_get_api_version_v1'];

/** Relative to the package, with forward slashes. */
export function fileOf({ platform, arch, libc }: Target): string {
  return `prebuilds/${platform}-${arch}/exact_sign${libc ? `.${libc}` : ''}.node`;
}

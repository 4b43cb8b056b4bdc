/* eslint-disable @typescript-eslint/no-require-imports --
   In an ES module bundle, requiring anything throws. That must happen inside the loader's `try`. */

import type * as Fs from 'node:fs';
import type * as Os from 'node:os';
import type * as Path from 'node:path';
import type * as V8 from 'node:v8';

interface NodeGypBuild {
  /** The path of the best binary under `root`. Throws if there is none. */
  resolve(root: string): string;
}

export const fs = (): typeof Fs => require('node:fs') as typeof Fs;
export const os = (): typeof Os => require('node:os') as typeof Os;
export const path = (): typeof Path => require('node:path') as typeof Path;
export const v8 = (): typeof V8 => require('node:v8') as typeof V8;
export const nodeGypBuild = (): NodeGypBuild => require('node-gyp-build') as NodeGypBuild;

/**
 * File tracers, as in Vercel and Next.js, deploy a folder whose path is spelled just like this.
 * They follow `require` into a variable, and not through a function such as `path()`.
 */
export function prebuildsFolder(): string {
  const nodePath = require('node:path') as typeof Path;
  return nodePath.join(__dirname, '../prebuilds');
}

export function readOrEmpty(file: string): string {
  try {
    return fs().readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

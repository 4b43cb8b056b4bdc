// Has the addon ask for more memory than the process may have, and prints what came of it.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { backend } from 'exact-sign/native';
import { openBinary } from '../../lib/addon/loader';
import { ShapeTable } from '../../lib/addon/shape-table';
import { TextLayout } from '../../lib/core/protocol';

const addon = openBinary(backend.binary);
addon.configure('portable', 1);

// Two views into buffers that lie far apart, for which it makes a table of 128 MB.
const last = 2 ** 24 - 1;
const buffers = Object.assign([], { 0: new Uint8Array(16), [last]: new Uint8Array(16) });
const views = Int32Array.of(16, 0, 0, 0, 16, 0, last, 0);
const { slots, entries } = new ShapeTable();

const usedKb = Number(/VmSize:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
execFileSync('prlimit', [`--pid=${process.pid}`, `--as=${(usedKb + 32_768) * 1024}`]);
try {
  addon.textCodes(TextLayout.Views, views, buffers, slots, entries, false, new Int8Array(2));
} catch ({ name, code }) {
  console.log(JSON.stringify({ name, code }));
}

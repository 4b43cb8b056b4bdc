// How far the peak resident memory rises while a long stream or text is read. Each figure comes
// from a process of its own.

import { execFileSync } from 'node:child_process';
import { figure } from './figure';

const countRows = (count: number): string => `
  async function* rows() { for (let id = 0; id < ${count}; id++) yield { id, amount: Math.sin(id) }; }
  const work = () => api.signCountsAsync(rows(), { by: 'amount', invalid: 'throw' });`;

const readText = (length: number): string => `
  const bytes = Buffer.alloc(${length} + 1, '0,00');
  const text = bytes.fill('0', ${length}).latin1Slice();
  const work = () => [true, 'amount', 'duration'].map((strings) => api.sign(text, 0, { strings }));`;

// On Linux, maxRSS starts at the size of the parent process, which would hide any rise.
const PEAK_KB =
  process.platform === 'linux'
    ? `parseInt(require('node:fs').readFileSync('/proc/self/status', 'utf8').split('VmHWM:')[1])`
    : 'process.resourceUsage().maxRSS';

function growth(setup: string): string {
  const program = `
    const api = require('exact-sign');
    ${setup}
    const before = ${PEAK_KB};
    Promise.resolve(work()).then(() => console.log(${PEAK_KB} - before));`;
  return figure(
    Number(execFileSync(process.execPath, ['-e', program], { encoding: 'utf8' })) / 1024,
  );
}

export function memoryReport(): string {
  return (
    `Peak memory rises by ${growth(countRows(1e6))} MB while \`signCountsAsync\` counts a million ` +
    `rows, and by ${growth(countRows(1e7))} MB for ten million. Reading a text in all three modes ` +
    `raises it by ${growth(readText(1e7))} MB at 10 MB, and by ${growth(readText(1e8))} MB at 100 MB.`
  );
}

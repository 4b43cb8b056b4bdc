// Draws one group as a bar chart.

import { ENTRIES, type Results } from './case';
import { figure } from './figure';

const GROUP = '`signArray`, 16,384 float64';
const OURS = new Set<string>([...ENTRIES, 'avx2', 'sse2', 'portable']);
const WIDTH = 720;
const LABEL_WIDTH = 210;
const LONGEST_BAR = 440;
const ROW_HEIGHT = 26;
const TOP = 48;

export function chart(results: Results): string {
  const bars = Object.entries(results[GROUP] ?? {})
    .flatMap(([name, result]) => (result ? [{ name, speed: 1 / result.nanoseconds }] : []))
    .sort((a, b) => b.speed - a.speed);
  const rows = bars.map(({ name, speed }, i) => {
    const y = TOP + i * ROW_HEIGHT;
    const width = Math.round((speed / bars[0].speed) * LONGEST_BAR);
    const fill = OURS.has(name) ? '#2563eb' : '#9ca3af';
    return [
      `<text x="${LABEL_WIDTH - 8}" y="${y + 14}" text-anchor="end">${name.replaceAll('`', '')}</text>`,
      `<rect x="${LABEL_WIDTH}" y="${y}" width="${width}" height="18" fill="${fill}"/>`,
      `<text x="${LABEL_WIDTH + width + 6}" y="${y + 14}">${figure(speed)}</text>`,
    ].join('');
  });
  const height = TOP + bars.length * ROW_HEIGHT + 10;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="white"/>',
    `<text x="16" y="28" font-weight="bold">${GROUP.replaceAll('`', '')}: billions of elements a second (exact-sign in blue)</text>`,
    ...rows,
    '</svg>\n',
  ].join('\n');
}

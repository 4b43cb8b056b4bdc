/** Two significant digits, as the noise allows no more. */
export function figure(value: number): string {
  if (Number.isNaN(value)) return 'not run';
  return value >= 100 ? Math.round(value).toLocaleString('en') : String(+value.toPrecision(2));
}

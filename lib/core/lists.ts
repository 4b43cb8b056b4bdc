export function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  let isSame = a.length === b.length;
  for (let i = 0; isSame && i < a.length; i++) isSame = a[i] === b[i];
  return isSame;
}

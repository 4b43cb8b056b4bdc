// Loads a library that sets the CPU to take subnormals for zero, as -ffast-math does. It prints the
// codes and signs of subnormal columns on every kernel. The argument is the library.

import { entries, loadEveryIsa } from '../support/entries';

const apis = [...entries, ...loadEveryIsa()].map(([, api]) => api);
const columns = [3, 3000].flatMap((length) => [
  Float64Array.from({ length }, (_, i) => [-5e-324, -0, 1e-310][i % 3]),
  Float32Array.from({ length }, (_, i) => [-1e-45, -0, 1e-40][i % 3]),
]);

try {
  process.dlopen({ exports: {} }, process.argv[2]);
} catch {
  // It is no addon, but its constructor has run.
}

const results = apis.flatMap(({ signArray, signCodes, signCounts }) =>
  columns.flatMap((column) => [
    signCodes(column).slice(-3).join(),
    signArray(column).slice(-3).join(),
    signCounts(column).zero * 3 === column.length ? '-1,0,1' : 'a wrong count',
  ]),
);
console.log(JSON.stringify({ isFlushing: columns[0][0] === 0, results: [...new Set(results)] }));

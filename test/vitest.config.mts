import { defineConfig } from 'vitest/config';

/** Named for the part of lib/ that they test. package/ is for dist/, the manual and the examples. */
const EVERY_RUN = '{addon,analyzer,api,columns,errors,kernels,package,text,totals,types}';

/** The tests in the two sets that only read values, and so run under ASan and on any Node too. */
const VALUES = ['libraries/{conformance,driver-values}', 'older-libraries/arrow'];

const patternsOf = (mode) =>
  mode === 'values' ? VALUES : [`${mode === 'test' ? EVERY_RUN : mode}/*`];

export default defineConfig(({ mode }) => ({
  test: {
    // `--mode install` runs test/install, and so on. Those suites are too heavy for every run.
    include: patternsOf(mode).map((pattern) => `test/${pattern}.test.ts`),
    maxWorkers: '100%',
    // The package is loaded outside the runner's modules, so isolating those would only be slow.
    isolate: false,
    // The manual's examples are imported by Node itself, as a user's program would be.
    server: { deps: { external: [/build[\\/][\w-]*examples/] } },
    // This only ends a hang. No test is about speed.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
}));

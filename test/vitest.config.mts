import { defineConfig } from 'vitest/config';

/** Named for the part of lib/ that they test. package/ is for dist/, the manual and the examples. */
const EVERY_RUN = '{addon,analyzer,api,columns,kernels,package,text}';

export default defineConfig(({ mode }) => ({
  test: {
    // `--mode install` runs test/install, and so on. Those suites are too heavy for every run.
    include: [`test/${mode === 'test' ? EVERY_RUN : mode}/*.test.ts`],
    maxWorkers: '100%',
    // The package is loaded outside the runner's modules, so isolating those would only be slow.
    isolate: false,
    // The manual's examples are imported by Node itself, as a user's program would be.
    server: { deps: { external: [/build[\\/]examples/] } },
    // This only ends a hang. No test is about speed.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
}));

import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    // `--mode install` runs test/install, and so on. Those suites are too heavy for every run.
    include: [mode === 'test' ? 'test/*.test.ts' : `test/${mode}/*.test.ts`],
    // Packing rewrites dist/, which the other files of that suite read.
    fileParallelism: mode !== 'install',
    // This only ends a hang. No test is about speed.
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
}));

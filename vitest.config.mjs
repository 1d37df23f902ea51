import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{test,examples}/**/*.test.ts'],
    // Many tests start real programs; the limit only ends a hang.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});

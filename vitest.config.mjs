import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** Ends the run with what was skipped, by reason. */
const listSkipped = {
  onTestRunEnd(modules) {
    const byReason = new Map();
    for (const test of modules.flatMap(({ children }) => [...children.allTests('skipped')])) {
      const { note } = test.result();
      if (note) byReason.set(note, [...(byReason.get(note) ?? []), test.module.relativeModuleId]);
    }
    for (const [reason, files] of byReason) {
      console.log(`Skipped ${files.length} (${reason}): ${[...new Set(files)].join(', ')}`);
    }
  },
};

export default defineConfig({
  test: {
    include: ['{test,examples}/**/*.test.ts'],
    reporters: ['default', listSkipped],
    // Many tests wait for a port or a server, so there is a worker more than there are cores.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    // The files of one worker share their modules, which saves loading them again for each file.
    isolate: false,
    // Many tests start real programs; the limit only ends a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

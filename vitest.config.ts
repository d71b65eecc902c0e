import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { kernelPlugin } from './.config/kernel-plugin.ts';

/** These use the build or take many seconds. */
const INTEGRATION = 'test/**/*.integration.test.ts';
/** These drive a browser. */
const END_TO_END = 'test/e2e/**/*.test.ts';

export default defineConfig({
  plugins: [kernelPlugin(), svelte({ configFile: false })],
  test: {
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    env: {
      // With this set, a stray import of Electron fails instead of downloading its binary.
      ELECTRON_OVERRIDE_DIST_PATH: 'absent',
      // It is no address, so a test that starts no mock of the weather service is refused before it connects.
      DEWLINE_POWER_URL: 'absent',
    },
    projects: [
      // Threads start faster than processes. Files stay isolated, or one's mocks and timers would reach the next.
      {
        extends: true,
        test: { name: 'unit', pool: 'threads', include: ['test/**/*.test.ts'], exclude: [INTEGRATION, END_TO_END] },
      },
      {
        extends: true,
        test: {
          name: 'integration',
          include: [INTEGRATION],
          exclude: [END_TO_END],
          globalSetup: 'test/support/set-up-integration.ts',
        },
      },
      {
        extends: true,
        test: { name: 'e2e', include: [END_TO_END], globalSetup: 'test/support/set-up-e2e.ts' },
      },
    ],
  },
});

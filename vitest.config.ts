import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { kernelPlugin } from './.config/kernel-plugin.ts';

export default defineConfig({
  plugins: [kernelPlugin(), svelte({ configFile: false })],
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    // With this set, a stray import of Electron fails instead of downloading its binary.
    env: { ELECTRON_OVERRIDE_DIST_PATH: 'absent' },
  },
});

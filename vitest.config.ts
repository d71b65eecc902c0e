import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { kernelPlugin } from './.config/kernel-plugin.ts';

export default defineConfig({
  plugins: [kernelPlugin(), svelte()],
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});

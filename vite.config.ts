import { svelte } from '@sveltejs/vite-plugin-svelte';
import { resolve } from 'node:path';
import { defineConfig, mergeConfig, type Rolldown, type UserConfig } from 'vite';
import { kernelPlugin } from './.config/kernel-plugin.ts';
import { manualPlugin } from './.config/manual-plugin.ts';
import manifest from './package.json' with { type: 'json' };

const at = (path: string): string => resolve(import.meta.dirname, path);

/** What is installed beside the package is loaded from there; everything else is bundled. */
const external = ['electron', ...Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies })];

/** The licences of bundled packages ask to travel with their code. */
const license = { fileName: 'licences.md' };

/** The first warning would fill every build's output on a busy machine. The second is moot: bundles share sources. */
const checks = { bundlerTimings: false, ineffectiveDynamicImport: false };

const renderer = (): UserConfig => ({
  root: at('src-renderer'),
  base: './',
  plugins: [kernelPlugin(), manualPlugin(at('docs')), svelte({ configFile: false })],
  build: {
    outDir: at('dist/renderer'),
    emptyOutDir: true,
    license,
    // Loaded from this computer, so the size matters little.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    rolldownOptions: { checks },
  },
});

/** Flat, so that any chunk finds child.js and renderer/ beside itself. */
const forNode = (input: Record<string, string>, ending: string, output: Rolldown.OutputOptions = {}): UserConfig => ({
  plugins: [kernelPlugin()],
  // A table of fontkit's is read from a file under Node, and embedded only for browsers.
  resolve: { alias: { '#binary-trie': at('node_modules/unicode-properties/binaryTrie.browser.js') } },
  ssr: { noExternal: true, external },
  build: {
    ssr: true,
    target: 'node20',
    outDir: at('dist'),
    emptyOutDir: false,
    rolldownOptions: {
      checks,
      input,
      output: {
        entryFileNames: `[name].${ending}`,
        chunkFileNames: `[name]-[hash].${ending}`,
        minify: { mangle: false, compress: false },
        ...output,
      },
    },
  },
});

const node = (): UserConfig =>
  forNode(
    {
      cli: at('src-main/hosts/start-cli.ts'),
      child: at('src-main/hosts/start-child.ts'),
      precompiled: at('src-main/hosts/precompiled.ts'),
      electron: at('src-main/hosts/electron/main.ts'),
      solver: at('solver/index.ts'),
    },
    'js',
  );

/** What cli.js and child.js load. It is CommonJS, because Node can take no bytecode for a module. */
const commands = (): UserConfig =>
  mergeConfig(
    forNode({ cli: at('src-main/hosts/cli/main.ts'), child: at('src-main/jobs/child.ts') }, 'cjs', {
      format: 'cjs',
      strict: true,
      dynamicImportInCjs: false,
      // Loading many small files would be a good part of a short run.
      codeSplitting: {
        groups: [{ name: 'engine', test: /[\\/]solver[\\/](engine[\\/](run|run-settings|verify)\.ts|case[\\/]parse)/ }],
      },
    }),
    { build: { license } },
  );

/** A sandboxed preload script must be a single CommonJS file. */
const preload = (): UserConfig => ({
  plugins: [kernelPlugin()],
  build: {
    outDir: at('dist'),
    emptyOutDir: false,
    minify: false,
    lib: { entry: at('src-main/hosts/electron/preload.ts'), formats: ['cjs'], fileName: () => 'preload.cjs' },
    rolldownOptions: { external: ['electron'] },
  },
});

const targets: Record<string, () => UserConfig> = { renderer, node, commands, preload };

/** The mode names the target. .config/build.js runs them in turn; svelte-check names none and gets the renderer. */
export default defineConfig(({ mode }) => ({ logLevel: 'warn', publicDir: false, ...(targets[mode] ?? renderer)() }));

// Usage: node .config/run.js SCRIPT.ts [ARGUMENTS]. Bundles a TypeScript script as the product is bundled, and runs it.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, loadConfigFromFile } from 'vite';

const root = join(import.meta.dirname, '..');
const [script, ...rest] = process.argv.slice(2);

/** Bundling moves code, but a script expects to find files relative to its source. */
const sourceLocations = {
  name: 'source-locations',
  transform(code, id) {
    if (!id.endsWith('.ts')) return undefined;
    const values = { url: pathToFileURL(id).href, dirname: dirname(id), filename: id };
    return code.replace(/\bimport\.meta\.(url|dirname|filename)\b/g, (_, key) => JSON.stringify(values[key]));
  },
};

const { config } = await loadConfigFromFile({ command: 'build', mode: 'node' }, join(root, 'vite.config.ts'));
// Inside the checkout, where the bundle finds the installed packages.
mkdirSync(join(root, 'dist'), { recursive: true });
const outDir = mkdtempSync(join(root, 'dist', '.script-'));
try {
  await build({
    ...config,
    root,
    configFile: false,
    plugins: [...config.plugins, sourceLocations],
    ssr: {},
    build: {
      ...config.build,
      outDir,
      rolldownOptions: { ...config.build.rolldownOptions, input: { main: resolve(script) } },
    },
  });
  process.exitCode = spawnSync(process.execPath, [join(outDir, 'main.js'), ...rest], { stdio: 'inherit' }).status ?? 1;
} finally {
  rmSync(outDir, { recursive: true });
}

// Installs the locked packages, unless they are there. It runs on a fresh clone, so it needs nothing but Node.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const modules = join(root, 'node_modules');

function readManifest(folder) {
  const path = join(folder, 'package.json');
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

function isInstalled() {
  const { dependencies, devDependencies } = readManifest(root);
  const pinned = Object.entries({ ...dependencies, ...devDependencies });
  // npm writes its own lock last, so an interrupted install has none.
  const finished = existsSync(join(modules, '.package-lock.json'));
  return finished && pinned.every(([name, version]) => readManifest(join(modules, name))?.version === version);
}

// `npm ci` empties the folder first, and a linked one belongs to another checkout.
if (!isInstalled() && !lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink()) {
  console.error('Installing what Dewline needs. This takes a few minutes, once.');
  const args = [process.env.npm_execpath, 'ci', '--include=dev', '--no-audit', '--no-fund'];
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) {
    console.error(
      'The install failed. It needs the npm registry, Python 3, make and a C++ compiler: see docs/install.md.',
    );
    process.exitCode = 1;
  }
}

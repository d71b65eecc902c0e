// Installs the locked packages, unless they are there. It runs on a fresh clone, so it needs nothing but Node.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The SQLite driver of a Node without Node-API 10: see src-main/store/sqlite.ts. */
const OLD_DRIVER = 'better-sqlite3-v12';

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

function lacksDriver() {
  const built = join(modules, OLD_DRIVER, 'build/Release/better_sqlite3.node');
  return Number(process.versions.napi) < 10 && !existsSync(built);
}

/** Ends this process if npm fails. */
function npm(args, adviceOnFailure) {
  const options = { cwd: root, stdio: ['ignore', 2, 2] };
  if (spawnSync(process.execPath, [process.env.npm_execpath, ...args], options).status === 0) return;
  console.error(`The install failed. ${adviceOnFailure}: see docs/install.md.`);
  process.exit(1);
}

// `npm ci` empties the folder first, and a linked one belongs to another checkout.
if (!lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink()) {
  if (!isInstalled()) {
    console.error('Installing what Dewline needs, once.');
    // The current driver comes ready-built. A lock file can't say so, and npm would run node-gyp for it all the same,
    // which needs Python and Visual Studio, Xcode or make. No other package that we use needs its script.
    npm(['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund'], 'It needs the npm registry');
  }
  if (lacksDriver()) {
    console.error(`Building the database driver for Node ${process.versions.node}. This may take a few minutes, once.`);
    npm(['rebuild', OLD_DRIVER], 'Use Node 22.14 or later, or install Python 3, make and a C++ compiler');
  }
}

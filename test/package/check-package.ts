// Packs the desktop app for Linux around a placeholder for Electron's binary, then runs what was packed under Node.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json';
import { exercise, root, run, scratchFolder } from './steps.ts';

/** The app ships only the SQLite driver that Electron takes, which needs a Node as recent as Electron's own. */
const RECENT_NODE = `node-linux-${process.arch}`;
const RECENT_NODE_VERSION = '24.11.1';

const folder = scratchFolder();
const tool = (name: string) => join(root, 'node_modules/.bin', name);

function recentNode(): string {
  if (Number(process.versions.napi) >= 10) return process.execPath;
  const prefix = join(folder, 'node');
  run(folder, ['npm', 'install', '--prefix', prefix, '--no-audit', `${RECENT_NODE}@${RECENT_NODE_VERSION}`]);
  return join(prefix, 'node_modules', RECENT_NODE, 'bin/node');
}

const placeholder = join(folder, 'placeholder');
mkdirSync(join(placeholder, 'resources'), { recursive: true });
writeFileSync(join(placeholder, 'electron'), '#!/bin/sh\n', { mode: 0o755 });
writeFileSync(join(placeholder, 'version'), manifest.devDependencies.electron);
const release = join(folder, 'release');
const overrides = [`-c.electronDist=${placeholder}`, `-c.directories.output=${release}`];
run(
  root,
  [tool('electron-builder'), '--linux', '--dir', '--config', 'electron.config.ts', ...overrides, '--publish', 'never'],
  {
    stdio: 'inherit',
  },
);

const resources = join(
  release,
  readdirSync(release).find((name) => name.endsWith('-unpacked'))!,
  'resources',
);
const unpacked = readdirSync(join(resources, 'app.asar.unpacked'), { recursive: true }).join('\n');
assert.match(unpacked, /better-sqlite3\/.*\.node/);
assert.match(unpacked, /canvas.*\.node/);

const app = join(folder, 'app');
run(folder, [tool('asar'), 'extract', join(resources, 'app.asar'), app]);
const { main } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
for (const file of [main, 'dist/preload.cjs', 'dist/child.js', 'dist/child.cjs', 'dist/towns.br'])
  assert.ok(existsSync(join(app, file)), `${file} is not packed`);

const assets = readdirSync(join(app, 'dist/renderer/assets')).join('\n');
assert.match(assets, /^HelpDialog.*\.js$/m, 'The manual is not packed');
assert.match(assets, /^first-wall.*\.png$/m, 'The pictures of the manual are not packed');

console.log('The packed app, under Node:');
await exercise([recentNode(), join(app, 'dist/cli.js')], folder);

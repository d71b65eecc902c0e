import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';

// The real scripts run in a checkout whose npm, Electron and command line are stand-ins that only say they were called.
const root = join(import.meta.dirname, '../..');
const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const ELECTRON = 'node_modules/electron';
let checkout: string;

function put(path: string, content: string) {
  mkdirSync(dirname(join(checkout, path)), { recursive: true });
  writeFileSync(join(checkout, path), content, { mode: 0o755 });
}

const standIn = (name: string, then = '') =>
  `#!/usr/bin/env node\nconsole.error('called:', '${name}', ...process.argv.slice(2));\n${then}`;

/** By default the script finds itself in a current Node. */
function run(script: string, args: string[] = [], env = {}, nodeApi = 10) {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions, 'napi', { value: '${nodeApi}' })`;
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', pretend, join(checkout, '.config', script), ...args],
    {
      encoding: 'utf8',
      env: { PATH: process.env.PATH, npm_execpath: join(checkout, 'npm.js'), ...env },
    },
  );
  return { status, said: stderr, calls: [...stderr.matchAll(/called: (.*)/g)].map((match) => match[1]) };
}

beforeEach(() => {
  // On macOS the temporary folder lies behind a link.
  checkout = realpathSync(mkdtempSync(join(tmpdir(), 'dewline-launch-')));
  cpSync(join(root, '.config'), join(checkout, '.config'), { recursive: true });
  put('package.json', JSON.stringify({ type: 'module', devDependencies: { electron: '1.0.0' } }));
  put('npm.js', standIn('npm'));
  put(`${ELECTRON}/package.json`, '{"version": "1.0.0"}');
  put(`${ELECTRON}/install.js`, standIn('download', 'process.exit(1)'));
  put('dist/cli.js', standIn('dewline'));
});
afterEach(() => rmSync(checkout, { recursive: true }));

describe('installing', () => {
  test('comes before both commands', () => {
    expect([scripts.prestart, scripts.pretest]).toEqual(
      Array(2).fill(expect.stringMatching(/^node .config\/install.js/)),
    );
  });

  test('runs until an install has finished, and again when a version changes', () => {
    expect(run('install.js').calls).toEqual([expect.stringMatching(/^npm ci/)]);
    put('node_modules/.package-lock.json', '{}');
    expect(run('install.js')).toMatchObject({ status: 0, calls: [] });
    put(`${ELECTRON}/package.json`, '{"version": "0.9.0"}');
    expect(run('install.js').calls).toEqual([expect.stringMatching(/^npm ci/)]);
  });

  test("runs no package's script, except that Node 20 builds its driver until it is there", () => {
    const install = expect.stringMatching(/^npm ci .*--ignore-scripts/);
    expect(run('install.js').calls).toEqual([install]);
    expect(run('install.js', [], {}, 9).calls).toEqual([install, 'npm rebuild better-sqlite3-v12']);
    put('node_modules/.package-lock.json', '{}');
    expect(run('install.js', [], {}, 9).calls).toEqual(['npm rebuild better-sqlite3-v12']);
    put('node_modules/better-sqlite3-v12/build/Release/better_sqlite3.node', '');
    expect(run('install.js', [], {}, 9).calls).toEqual([]);
  });

  test('skips no script that a package needs', () => {
    const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
    // The second serves a kind of installer that we don't build, and the third comes ready-built.
    const known = ['better-sqlite3-v12', 'electron-winstaller', 'fsevents'].map((name) => `node_modules/${name}`);
    expect(known).toEqual(
      expect.arrayContaining(Object.keys(packages).filter((path) => packages[path].hasInstallScript)),
    );
  });

  test('says what it needs when it fails', () => {
    put('npm.js', 'process.exit(1)');
    expect(run('install.js')).toMatchObject({ status: 1, said: expect.stringContaining('npm registry') });
    put('node_modules/.package-lock.json', '{}');
    expect(run('install.js', [], {}, 9)).toMatchObject({ status: 1, said: expect.stringContaining('C++ compiler') });
  });
});

describe.skipIf(process.platform === 'win32')('npm start', () => {
  const downloadGives = (then: string) => {
    put(`${ELECTRON}/dist/electron`, standIn('electron', then));
    put(
      `${ELECTRON}/install.js`,
      standIn('download', "require('fs').writeFileSync(__dirname + '/path.txt', 'electron')"),
    );
  };

  test('fetches Electron on first use only', () => {
    downloadGives('');
    expect(run('start.js')).toMatchObject({ status: 0, calls: ['download', `electron ${checkout}`] });
    expect(run('start.js', ['--data', 'here']).calls).toEqual([`electron ${checkout} --data here`]);
  });

  test('says so and serves the app when the download fails', () => {
    const { status, said, calls } = run('start.js', ['--data', 'here']);
    expect([status, calls]).toEqual([0, ['download', 'dewline serve --data here']]);
    expect(said).toContain('could not be fetched. Serving Dewline to your browser');
  });

  test('serves the app when Electron cannot start', () => {
    downloadGives('process.exit(1)');
    expect(run('start.js').calls).toEqual(['download', `electron ${checkout}`, 'dewline serve']);
  });

  test('downloads nothing with --browser, before or after the double dash', () => {
    expect(run('start.js', ['--browser']).calls).toEqual(['dewline serve']);
    expect(run('start.js', [], { npm_config_browser: 'true' }).calls).toEqual(['dewline serve']);
  });

  test('never passes a smoke test by falling back', () => {
    expect(run('start.js', ['--smoke-test'])).toMatchObject({ status: 1, calls: ['download'] });
    downloadGives('process.exit(7)');
    expect(run('start.js', ['--smoke-test']).status).toBe(7);
    expect(run('start.js', [], { npm_config_smoke_test: 'true' }).status).toBe(7);
  });
});

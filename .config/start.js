// `npm start`: opens the desktop app, or serves it to the browser with --browser or when Electron can't be had.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { findElectron } from './electron-binary.js';

const DOWNLOAD_LIMIT_MS = 15 * 60_000;
/** A failure sooner than this means that Electron can't run here, as without a display. */
const START_MS = 10_000;

const root = join(import.meta.dirname, '..');
// Without the double dash, which PowerShell may drop, npm keeps a flag and tells of it only in the environment.
const kept = ['browser', 'smoke-test'].filter((flag) => process.env[`npm_config_${flag.replace('-', '_')}`] === 'true');
const given = [...process.argv.slice(2), ...kept.map((flag) => `--${flag}`)];
const args = given.filter((arg) => arg !== '--browser');
const wantsBrowser = given.includes('--browser');
const smokeTest = args.includes('--smoke-test');

let child;
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child?.kill(signal));

/** Resolves to the exit status. Paths among the arguments are relative to where the user typed the command. */
function run(command, args, options = {}) {
  child = spawn(command, args, { stdio: 'inherit', cwd: process.env.INIT_CWD, ...options });
  return new Promise((resolve) => child.on('error', () => resolve(1)).on('exit', (status) => resolve(status ?? 1)));
}

async function fetchElectron() {
  console.error("Fetching Electron's binary, once. To do without it: npm start -- --browser");
  const stopped = AbortSignal.timeout(DOWNLOAD_LIMIT_MS);
  await run(process.execPath, [join(root, 'node_modules/electron/install.js')], { signal: stopped });
  if (child.killed && !stopped.aborted) process.exit(1);
  return findElectron();
}

function serveInstead(reason) {
  if (smokeTest) {
    console.error(`${reason} The smoke test needs Electron, so it was not run.`);
    return 1;
  }
  console.error(`${reason} Serving Dewline to your browser instead.`);
  return run(process.execPath, [join(root, 'dist/cli.js'), 'serve', ...args]);
}

async function start() {
  if (wantsBrowser) return serveInstead('Electron is left out, as --browser asks.');
  const electron = findElectron() ?? (await fetchElectron());
  if (!electron) return serveInstead("Electron's binary could not be fetched.");
  const started = Date.now();
  // An editor's terminal may set this, and Electron would then be plain Node.
  const status = await run(electron, [root, ...args], { env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined } });
  if (status === 0 || smokeTest || child.killed || Date.now() - started > START_MS) return status;
  return serveInstead('Electron could not start: docs/install.md lists the usual causes.');
}

process.exitCode = await start();

import { createRouterClient } from '@orpc/server';
import { app as electron, ipcMain, type BrowserWindow, type IpcMainEvent } from 'electron';
import { mkdtempSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { router } from '../../api/router.ts';
import { writeWhole } from '../../export/atomic-write.ts';
import type { App } from '../../services/app.ts';
import { keepLog, readLog } from '../../store/log.ts';
import type { RunRecord } from '../../store/records.ts';
import { CHANNELS } from './bridge.ts';
import { loadPage } from './window.ts';

const TIME_LIMIT_MS = 180_000;
/** A window manager may take a moment. */
const SHOW_LIMIT_MS = 3000;
/** What a whole file looks like. The Word report is there because its charts need the native canvas. */
const REPORTS = [
  { format: 'pdf', whole: /^%PDF-.*%%EOF\s*$/s },
  { format: 'docx', whole: /^PK.*word\/media\/[^.]+\.png/s },
] as const;

/** Rejects at the first sign of trouble, and never resolves. */
function trouble({ webContents }: BrowserWindow): Promise<never> {
  return new Promise((_resolve, reject) => {
    const fail = (message: string): void => reject(new Error(message));
    // Left to Electron, the first would wait at a dialog, the second only warn, and the third exit with 0.
    process.on('uncaughtException', reject);
    process.on('unhandledRejection', reject);
    electron.on('window-all-closed', () => fail('The window was closed.'));
    webContents.on('preload-error', (_event, _path, error) => fail(`The preload script failed: ${error.message}`));
    webContents.on('render-process-gone', (_event, { reason }) => fail(`The page ended: ${reason}.`));
    webContents.on(
      'console-message',
      ({ level, message }) => level === 'error' && fail(`The page reported: ${message}`),
    );
    setTimeout(() => fail(`No result within ${TIME_LIMIT_MS / 1000} s.`), TIME_LIMIT_MS).unref();
  });
}

function firstRequest(): Promise<void> {
  return new Promise((resolve) => {
    ipcMain.once(CHANNELS.connect, ({ ports }: IpcMainEvent) => ports[0].once('message', () => resolve()));
  });
}

async function showPage(window: BrowserWindow): Promise<void> {
  await loadPage(window);
  if (!window.isVisible()) await delay(SHOW_LIMIT_MS);
  if (!window.isVisible()) throw new Error('The page has loaded, but the window is not visible.');
}

/** The first start runs the example wall by itself. */
async function exampleRun(app: App): Promise<RunRecord> {
  const [{ id }] = app.store.runs.list({ limit: 1 });
  const run = await app.runner.wait(id);
  if (run.status !== 'finished') throw new Error(`The run ended as ${run.status}. ${run.message ?? ''}`);
  return run;
}

async function writeReports(app: App, runId: string): Promise<void> {
  const api = createRouterClient(router, { context: { app } });
  const project = { name: 'Smoke test', details: {}, logo: null };
  for (const { format, whole } of REPORTS) {
    const options = { format, paper: 'a4', units: 'si', project, comments: '' } as const;
    const file = await api.reports.create({ ids: [runId], options });
    const path = join(app.dataDir, file.name);
    writeWhole(path, new Uint8Array(await file.arrayBuffer()));
    if (!whole.test(readFileSync(path, 'latin1'))) throw new Error(`${file.name} is not a whole report.`);
  }
}

/** Tells what worked. */
async function exercise(app: App, window: BrowserWindow): Promise<string> {
  const [{ id, wallName, summary }] = await Promise.all([exampleRun(app), firstRequest(), showPage(window)]);
  await writeReports(app, id);
  if (readLog(app.dataDir) !== '') throw new Error('An error was logged.');
  return (
    `the window is visible, its page reached the application, "${wallName}" ran in ${summary?.steps} steps, ` +
    'and a PDF and a Word report were written'
  );
}

/** Starts the real app on empty data, and gives the exit status. */
export async function smokeTest(
  open: (dataDir: string) => Promise<App>,
  wireWindow: (app: App) => BrowserWindow,
): Promise<number> {
  const dataDir = mkdtempSync(join(tmpdir(), 'dewline-smoke-'));
  keepLog(dataDir);
  let app: App | undefined;
  try {
    app = await open(dataDir);
    const window = wireWindow(app);
    console.log(`Smoke test passed: ${await Promise.race([trouble(window), exercise(app, window)])}.`);
    return 0;
  } catch (error) {
    console.error(`Smoke test failed. ${error instanceof Error ? error.message : String(error)}\n${readLog(dataDir)}`);
    return 1;
  } finally {
    await app?.close();
    // Windows keeps the files that Chromium still has open.
    await rm(dataDir, { recursive: true }).catch(() => undefined);
  }
}

import { RPCHandler } from '@orpc/server/message-port';
import { app as electron, dialog, ipcMain, type BrowserWindow } from 'electron';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { router } from '../../api/router.ts';
import { defaultDataDir, openApp, type App } from '../../services/app.ts';
import { makeFolder } from '../../store/disk.ts';
import { logError } from '../../store/log.ts';
import { CHANNELS } from './bridge.ts';
import { decimalSignOf } from './decimal-sign.ts';
import { documentsAmong, Documents } from './documents.ts';
import { logLossOfPage, logUnexpectedErrors, showErrorLog } from './error-log.ts';
import { serveFileDialogs } from './file-dialogs.ts';
import { closeOnQuit, confirmClosing, openOrExplain, reloadAfterCrash, waitForLastEdit } from './lifecycle.ts';
import { setMenu } from './menu.ts';
import { smokeTest } from './smoke-test.ts';
import { createWindow, isOwnPage, loadPage, registerScheme } from './window.ts';

/** Electron's lock is per `userData`, so this allows one window for each data folder. */
function useDataDir(dataDir: string): void {
  const folder = join(dataDir, 'window');
  try {
    makeFolder(folder);
    electron.setPath('userData', folder);
  } catch {
    // The database will fail in the same way, once there can be a dialog to say so.
  }
}

/** Every load of the page brings a new port. */
function serveApi(app: App): void {
  const handler = new RPCHandler(router);
  ipcMain.on(CHANNELS.connect, (event) => {
    const port = event.ports.at(0);
    if (!port || !isOwnPage(event)) return;
    handler.upgrade(port, { context: { app } });
    port.start();
  });
}

function wireWindow(app: App): BrowserWindow {
  const window = createWindow();
  serveApi(app);
  serveFileDialogs(window, app.store.settings);
  logLossOfPage(window);
  ipcMain.handle(CHANNELS.decimalSign, () => decimalSignOf(electron.getSystemLocale()));
  setMenu(
    (command) => window.webContents.send(CHANNELS.menuCommand, command),
    () => showErrorLog(window, app.dataDir),
  );
  return window;
}

/** An AppImage's launcher adds `--no-sandbox` by itself where the system allows no user namespaces. */
function refuseAppImageWithoutSandbox(): void {
  if (!electron.isPackaged || !process.env.APPIMAGE || !electron.commandLine.hasSwitch('no-sandbox')) return;
  throw new Error(
    'This system does not let an AppImage use the sandbox that protects you from harmful files. ' +
      'Install the deb package of Dewline instead.',
  );
}

async function runForUser(dataDir: string, paths: string[]): Promise<void> {
  logUnexpectedErrors(dataDir);
  useDataDir(dataDir);
  // The paths travel as data, because a second instance's arguments arrive reordered.
  if (!electron.requestSingleInstanceLock({ paths })) return electron.quit();
  const documents = new Documents(paths);
  electron.on('second-instance', (_event, _argv, _folder, data) => documents.open((data as { paths: string[] }).paths));
  electron.on('open-file', (event, path) => {
    event.preventDefault();
    documents.open([path]);
  });

  await electron.whenReady();
  refuseAppImageWithoutSandbox();
  const app = await openOrExplain(dataDir);
  if (!app) return electron.exit(1);
  closeOnQuit(app);
  const window = wireWindow(app);
  documents.deliverTo(window);
  confirmClosing(window, app);
  waitForLastEdit(window);
  reloadAfterCrash(window);
  await loadPage(window);
}

/** All up to the first wait for `ready` runs in this very tick, as the scheme, the paths and `open-file` require. */
export async function startDesktop(args: string[]): Promise<void> {
  // Not strict, because Chromium's switches are among the arguments.
  const { values } = parseArgs({ args, strict: false, options: { data: { type: 'string' } } });
  registerScheme();
  if (values['smoke-test']) {
    const status = await smokeTest(async (dataDir) => {
      useDataDir(dataDir);
      await electron.whenReady();
      return openApp({ dataDir });
    }, wireWindow);
    return electron.exit(status);
  }
  try {
    await runForUser(resolve(typeof values.data === 'string' ? values.data : defaultDataDir()), documentsAmong(args));
  } catch (error) {
    logError('main process', error);
    dialog.showErrorBox('Dewline could not start', error instanceof Error ? error.message : String(error));
    electron.exit(1);
  }
}

import { app as electron, dialog, net, shell, type BrowserWindow } from 'electron';
import { InputError } from '../../../solver/core/input-error.ts';
import { openApp, type App } from '../../services/app.ts';
import { logError } from '../../store/log.ts';
import { loadPage } from './window.ts';

const SAVE_GRACE_MS = 1000;

/** Opens the application, or says why it can't until the user has mended that or gives up. */
export async function openOrExplain(dataDir: string): Promise<App | undefined> {
  for (;;) {
    try {
      // Unlike Node's, Chromium's network stack uses the system's proxy and certificates.
      return openApp({ dataDir, fetch: (url, init) => net.fetch(url, init) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      logError('main process', error);
      const { response } = await dialog.showMessageBox({
        type: 'error',
        message: 'Dewline cannot open its data.',
        detail: error.message,
        buttons: ['Try Again', 'Show Folder', 'Quit'],
        cancelId: 2,
      });
      if (response === 1) shell.showItemInFolder(dataDir);
      if (response === 2) return undefined;
    }
  }
}

/** Without a listener for `window-all-closed`, Electron quits with its window, on macOS too. */
export function closeOnQuit(app: App): void {
  electron.on('will-quit', (event) => {
    event.preventDefault();
    void app
      .close()
      .catch((error: unknown) => logError('main process', error))
      .finally(() => electron.exit(0));
  });
}

/** Quitting closes the window first, so this one question covers the menu, the keyboard and the close button. */
export function confirmClosing(window: BrowserWindow, app: App): void {
  let state: 'open' | 'asking' | 'confirmed' = 'open';
  window.on('close', async (event) => {
    const going = app.jobs.list({ kind: 'run' }).length;
    if (state === 'confirmed' || going === 0) return;
    event.preventDefault();
    if (state === 'asking') return;
    state = 'asking';
    const { response } = await dialog.showMessageBox(window, {
      type: 'question',
      message: going === 1 ? 'A run is still in progress.' : `${going} runs are still in progress.`,
      detail: 'Unfinished runs will be listed as interrupted, and can be run again. Your walls are saved.',
      buttons: ['Quit', 'Keep Running'],
      defaultId: 1,
      cancelId: 1,
    });
    state = response === 0 ? 'confirmed' : 'open';
    if (state === 'confirmed') electron.quit();
  });
}

/** The page objects to closing while an edit is unsaved. It gets a moment to save; if it still objects, the user decides. */
export function waitForLastEdit(window: BrowserWindow): void {
  let waited = false;
  window.webContents.on('will-prevent-unload', (event) => {
    waited = !waited;
    if (waited) return void setTimeout(() => electron.quit(), SAVE_GRACE_MS);
    const choice = dialog.showMessageBoxSync(window, {
      type: 'warning',
      message: 'The last change is not saved.',
      buttons: ['Quit Anyway', 'Keep Open'],
      defaultId: 1,
      cancelId: 1,
    });
    // This overrules the page.
    if (choice === 0) event.preventDefault();
  });
}

/** The page holds neither the database nor the runs, so a new page carries on where the old one died. */
export function reloadAfterCrash(window: BrowserWindow): void {
  window.webContents.on('render-process-gone', async (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    const { response } = await dialog.showMessageBox({
      type: 'error',
      message: `The window stopped working (${reason}).`,
      detail: 'Your saved walls and runs are safe.',
      buttons: ['Reopen', 'Quit'],
      cancelId: 1,
    });
    if (response === 0) await loadPage(window);
    else electron.quit();
  });
}

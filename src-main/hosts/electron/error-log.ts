import { app as electron, dialog, shell, type BrowserWindow } from 'electron';
import { keepLog, logError, logPath, readLog } from '../../store/log.ts';

/** Logs what nothing caught in this process, and the end of any of Chromium's helper processes. */
export function logUnexpectedErrors(dataDir: string): void {
  keepLog(dataDir);
  let told = false;
  // This takes the place of Electron's own box, which shows a stack trace at every error.
  process.on('uncaughtException', (error) => {
    logError('main process', error);
    if (told) return;
    told = true;
    const advice = `Your saved walls and runs are safe. Start Dewline again. The details are in ${logPath(dataDir)}.`;
    dialog.showErrorBox('Dewline met an unexpected error', `${String(error)}\n\n${advice}`);
  });
  // Unlike Node, Electron only prints a warning of these.
  process.on('unhandledRejection', (reason) => logError('main process', reason));
  electron.on('child-process-gone', (_event, { type, reason, exitCode }) => {
    if (reason !== 'clean-exit')
      logError('child process', `Chromium's ${type} process ended: ${reason} (${exitCode}).`);
  });
}

/** The page sends its own errors, but can't tell of these. */
export function logLossOfPage({ webContents }: BrowserWindow): void {
  webContents.on('preload-error', (_event, _path, error) => logError('window', error));
  webContents.on('render-process-gone', (_event, { reason, exitCode }) => {
    if (reason !== 'clean-exit') logError('window', `The page ended: ${reason} (${exitCode}).`);
  });
}

/** It needs no page, so it also works when the page does not. */
export function showErrorLog(window: BrowserWindow, dataDir: string): void {
  if (readLog(dataDir) !== '') shell.showItemInFolder(logPath(dataDir));
  else void dialog.showMessageBox(window, { type: 'info', message: 'No error has been logged.' });
}

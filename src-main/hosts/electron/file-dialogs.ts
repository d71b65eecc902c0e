import { app as electron, dialog, ipcMain, type BrowserWindow, type FileFilter } from 'electron';
import { stat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { writeWhole } from '../../export/atomic-write.ts';
import { logError } from '../../store/log.ts';
import type { SettingStore } from '../../store/settings.ts';
import { CHANNELS, type FileContent, type PickOptions } from './bridge.ts';
import { readChosen, readWithSideFiles } from './read-files.ts';
import { isOwnPage } from './window.ts';

const LAST_FOLDER = 'desktop.lastFolder';

/** Does the work, or shows why it failed. An error sent to the page would arrive wrapped in Electron's own words. */
export async function orExplain<Result>(
  window: BrowserWindow,
  message: string,
  work: () => Result | Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    logError('main process', error);
    await dialog.showMessageBox(window, {
      type: 'error',
      message,
      detail: error instanceof Error ? error.message : '',
    });
    return undefined;
  }
}

function filtersFor(suffixes: string[]): FileFilter[] {
  const extensions = suffixes.filter((suffix) => suffix.startsWith('.')).map((suffix) => suffix.slice(1));
  if (extensions.length === 0) return [];
  return [
    { name: extensions.map((extension) => `.${extension}`).join(', '), extensions },
    { name: 'All files', extensions: ['*'] },
  ];
}

function handle<Value>(channel: string, answer: (value: Value) => Promise<unknown>): void {
  ipcMain.handle(channel, (event, value: Value) => {
    if (!isOwnPage(event)) throw new Error("Only Dewline's own page may ask for this.");
    return answer(value);
  });
}

/** The folder that was used last, unless it is gone, as a USB stick may be. */
async function startFolder(settings: SettingStore): Promise<string> {
  const last = settings.get(LAST_FOLDER);
  const isThere = typeof last === 'string' && (await stat(last).catch(() => undefined))?.isDirectory();
  return isThere ? last : electron.getPath('documents');
}

function rememberFolderOf(path: string, settings: SettingStore): void {
  try {
    settings.set(LAST_FOLDER, dirname(path));
  } catch (error) {
    // When the database takes no more, saving elsewhere matters most.
    logError('main process', error);
  }
}

/** The page never names a path: it reads and writes only what the user picks here. */
export function serveFileDialogs(window: BrowserWindow, settings: SettingStore): void {
  handle(CHANNELS.pickFiles, async ({ accept = [], multiple }: PickOptions): Promise<FileContent[]> => {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, {
      defaultPath: await startFolder(settings),
      filters: filtersFor(accept),
      properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
    });
    if (canceled) return [];
    rememberFolderOf(filePaths[0], settings);
    const files = await orExplain(window, 'The file could not be opened.', () =>
      multiple && filePaths.length === 1 ? readWithSideFiles(filePaths[0]) : filePaths.map(readChosen),
    );
    return files ?? [];
  });

  handle(CHANNELS.saveFile, async ({ name, bytes }: FileContent): Promise<boolean> => {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(await startFolder(settings), basename(name)),
      filters: filtersFor([extname(name)]),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return false;
    rememberFolderOf(filePath, settings);
    const saved = await orExplain(window, 'The file was not saved.', () => {
      writeWhole(filePath, bytes);
      return true;
    });
    return saved ?? false;
  });
}

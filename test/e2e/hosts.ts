import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { _electron, type Page } from 'playwright-core';
import { launchChromium } from './chromium.ts';

// As in vitest.config.ts, for the scripts that drive the window: no click of theirs may reach the weather service.
process.env.DEWLINE_POWER_URL ??= 'absent';

const root = join(import.meta.dirname, '../..');
const BUILT_COMMAND = [process.execPath, join(root, 'dist/cli.js')];
const VIEWPORT = { width: 1280, height: 720 };

export type Action = () => Promise<unknown>;

/** What differs between the two hosts. Both show dist/renderer. */
export interface Host {
  /** Starts the application; `watch` sees the page before it loads, where the host allows that. */
  start(watch: (page: Page) => void): Promise<Page>;
  stop(signal: NodeJS.Signals): Promise<void>;
  upload(action: Action, paths: string[]): Promise<void>;
  /** Gives the path of the saved file, which has the name that the app suggested. */
  download(action: Action): Promise<string>;
  dispose(): Promise<void>;
}

export async function stopProcess(child: ChildProcess, signal: NodeJS.Signals): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill(signal);
  await once(child, 'exit');
}

/** Starts `dewline serve` and waits for its address. */
export async function serve(dataFolder: string, port = 0, [command, ...first] = BUILT_COMMAND) {
  const args = [...first, 'serve', '--no-open', '--port', String(port), '--data', dataFolder];
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  createInterface(child.stderr).on('line', (line) => line.startsWith('Dewline is running') || console.error(line));
  for await (const url of createInterface(child.stdout)) return { child, url };
  throw new Error('dewline serve ended without printing its address.');
}

export async function browserHost(dataFolder: string, scratch: string): Promise<Host> {
  const browser = await launchChromium();
  const context = await browser.newContext({ viewport: VIEWPORT, permissions: ['clipboard-read', 'clipboard-write'] });
  const page = await context.newPage();
  let server: Awaited<ReturnType<typeof serve>> | undefined;
  return {
    async start(watch) {
      if (!server) watch(page);
      // The same port as before, so that the browser keeps what it stored for the page.
      server = await serve(dataFolder, server && Number(new URL(server.url).port));
      await page.goto(server.url);
      return page;
    },
    async stop(signal) {
      if (signal !== 'SIGKILL') await page.goto('about:blank');
      if (server) await stopProcess(server.child, signal);
    },
    async upload(action, paths) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
      await chooser.setFiles(paths);
    },
    async download(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      const path = join(mkdtempSync(join(scratch, 'saved-')), download.suggestedFilename());
      await download.saveAs(path);
      return path;
    },
    async dispose() {
      await browser.close();
      if (server) await stopProcess(server.child, 'SIGTERM');
    },
  };
}

/** Native dialogs can't be driven, so each is answered in the main process. */
export function electronHost(executablePath: string, dataFolder: string, scratch: string): Host {
  let electron: Awaited<ReturnType<typeof _electron.launch>> | undefined;
  async function stop(signal: NodeJS.Signals) {
    if (!electron) return;
    if (signal === 'SIGKILL') await stopProcess(electron.process(), signal);
    else await electron.close();
    electron = undefined;
  }
  return {
    async start(watch) {
      electron = await _electron.launch({ executablePath, args: [root, `--data=${dataFolder}`] });
      await electron.evaluate(({ dialog }) => {
        dialog.showMessageBox = async () => ({ response: 0, checkboxChecked: false });
      });
      const page = await electron.firstWindow();
      watch(page);
      await page.setViewportSize(VIEWPORT);
      return page;
    },
    stop,
    async upload(action, paths) {
      await electron!.evaluate(({ dialog }, filePaths) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
      }, paths);
      await action();
    },
    async download(action) {
      const folder = mkdtempSync(join(scratch, 'saved-'));
      await electron!.evaluate(({ dialog }, folder) => {
        dialog.showSaveDialog = (async (_window: unknown, { defaultPath }: { defaultPath: string }) => ({
          canceled: false,
          filePath: `${folder}/${defaultPath.split(/[\\/]/).at(-1)}`,
        })) as typeof dialog.showSaveDialog;
      }, folder);
      await action();
      for (;;) {
        const name = readdirSync(folder).find((name) => !name.startsWith('.') && !name.endsWith('.tmp'));
        if (name) return join(folder, name);
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
    },
    dispose: () => stop('SIGTERM'),
  };
}

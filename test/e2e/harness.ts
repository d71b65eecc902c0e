import { AxeBuilder } from '@axe-core/playwright';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Page } from 'playwright-core';
import { findElectron } from '../../.config/electron-binary.js';
import { browserHost, electronHost, type Action, type Host } from './hosts.ts';

/** A path, or a file that the test makes up. */
export type Upload = string | { name: string; content: string | Uint8Array };

const electron = process.env.CHROMIUM_PATH ? undefined : findElectron();

/** The whole application on a data folder of its own: in Electron where its binary exists, otherwise in Chromium. */
export class RunningApp {
  static readonly host = electron ? 'electron' : 'chromium';
  /** May be another page after `restart`. */
  page!: Page;
  /** Uncaught exceptions and console errors so far. Any that are left fail `close`. */
  readonly errors: string[] = [];

  constructor(
    private readonly host: Host,
    readonly dataFolder: string,
    private readonly scratch: string,
  ) {}

  async start(): Promise<void> {
    this.page = await this.host.start((page) => {
      page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
      page.on('console', (message) => {
        // A page whose server was killed keeps knocking, and the browser logs each refusal.
        if (
          message.type() === 'error' &&
          !/^WebSocket connection to|net::ERR_(CONNECTION_|EMPTY_RESPONSE)/.test(message.text())
        )
          this.errors.push(message.text());
      });
    });
  }

  /** Quits, or dies by `SIGKILL`. */
  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    return this.host.stop(signal);
  }

  /** Stops, and starts again on the same data. */
  async restart(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    await this.stop(signal);
    await this.start();
  }

  /** Answers the file dialog that `action` opens. */
  async upload(action: Action, ...files: Upload[]): Promise<void> {
    const folder = mkdtempSync(join(this.scratch, 'picked-'));
    const paths = files.map((file) => {
      if (typeof file === 'string') return file;
      writeFileSync(join(folder, file.name), file.content);
      return join(folder, file.name);
    });
    await this.host.upload(action, paths);
  }

  /** Catches the file that `action` saves. It stays at `path` until `close`. */
  async download(action: Action): Promise<{ name: string; path: string; bytes: Buffer }> {
    const path = await this.host.download(action);
    return { name: basename(path), path, bytes: readFileSync(path) };
  }

  /** Throws unless axe finds the page as it stands free of violations. */
  async checkAccessibility(): Promise<void> {
    // The usual mode opens a second page, which Electron does not allow.
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    const lines = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
    );
    if (lines.length > 0) throw new Error(`Accessibility violations:\n${lines.join('\n')}`);
  }

  /** Saves NAME-light.png and NAME-dark.png in the folder that SCREENSHOTS names; does nothing without one. */
  async screenshot(name: string): Promise<void> {
    const folder = process.env.SCREENSHOTS;
    if (!folder) return;
    mkdirSync(folder, { recursive: true });
    for (const colorScheme of ['dark', 'light'] as const) {
      await this.page.emulateMedia({ colorScheme });
      // Charts redraw on the frame after the theme changes.
      await this.page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
      await this.page.screenshot({ path: join(folder, `${name}-${colorScheme}.png`), animations: 'disabled' });
    }
  }

  /** Stops everything and removes the data. Throws if the page had errors. */
  async close(): Promise<void> {
    const errors = [...this.errors];
    await this.host.dispose();
    rmSync(this.scratch, { recursive: true, force: true });
    if (errors.length > 0) throw new Error(`The page had errors:\n${errors.join('\n')}`);
  }
}

/** Starts on an empty data folder, which `prepare` may fill first. */
export async function startApp(prepare?: (dataFolder: string) => unknown): Promise<RunningApp> {
  const scratch = mkdtempSync(join(tmpdir(), 'dewline-e2e-'));
  const dataFolder = join(scratch, 'data');
  mkdirSync(dataFolder);
  await prepare?.(dataFolder);
  const host = electron ? electronHost(electron, dataFolder, scratch) : await browserHost(dataFolder, scratch);
  const app = new RunningApp(host, dataFolder, scratch);
  try {
    await app.start();
  } catch (error) {
    await app.close();
    throw error;
  }
  return app;
}

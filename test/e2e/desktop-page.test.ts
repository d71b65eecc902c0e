// The built page, preload script and main process together, with Chromium and a mock in the place of Electron.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { launch, mockElectron, MockPort, shutDown } from '../main/hosts/electron/mock-electron.ts';
import { smallCase } from '../support/app.ts';
import { launchChromium } from './chromium.ts';

/** Never looked up: the test answers every request itself. */
const ORIGIN = 'http://app.localhost';

const RENDERER_SIDE = `
  const bus = (window.bus = new EventTarget());
  const require = () => ({
    contextBridge: { exposeInMainWorld: (name, value) => (window[name] = value) },
    ipcRenderer: {
      invoke: mainInvoke,
      send: mainSend,
      on: (channel, listener) => bus.addEventListener(channel, (listener.wrapper = (event) => listener({}, event.detail))),
      off: (channel, listener) => bus.removeEventListener(channel, listener.wrapper),
      postMessage(channel, _message, [port]) {
        mainConnect(channel);
        port.onmessage = ({ data }) => mainReceive(typeof data === 'string' ? data : new Uint8Array(data));
        bus.addEventListener('port', ({ detail }) => port.postMessage(detail));
      },
    },
  });`;

const electron = mockElectron();
const folder = mkdtempSync(join(tmpdir(), 'dewline-page-'));
const errors: Error[] = [];
let browser: Browser;
let page: Page;

function toPage(channel: string, detail: unknown) {
  const send = ([name, detail]: unknown[]) =>
    Reflect.get(window, 'bus').dispatchEvent(new CustomEvent(String(name), { detail }));
  page.evaluate(send, [channel, detail]).catch((error) => page.isClosed() || errors.push(error));
}

function caseFile(name: string): string {
  const path = join(folder, `${name}.dewline`);
  writeFileSync(path, JSON.stringify(smallCase({ name })));
  return path;
}

beforeAll(async () => {
  await launch(electron, `--data=${folder}`, caseFile('Double-clicked wall'));
  const { options, webContents } = await vi.waitUntil(() => electron.windows[0], 30_000);
  browser = await launchChromium();
  page = await browser.newPage({ locale: 'en-US', permissions: ['clipboard-read', 'clipboard-write'] });
  page.on('pageerror', (error) => errors.push(error));
  const port = new MockPort((data) =>
    toPage('port', typeof data === 'string' ? data : new Uint8Array(data as ArrayBuffer)),
  );
  webContents.send.mockImplementation(toPage);
  await page.exposeFunction('mainInvoke', electron.invoke);
  await page.exposeFunction('mainSend', electron.post);
  await page.exposeFunction('mainConnect', (channel: string) => electron.post(channel, [port]));
  await page.exposeFunction('mainReceive', (data: unknown) => port.receive(data));
  await page.addInitScript(`{ ${RENDERER_SIDE}\n${readFileSync(options.webPreferences.preload, 'utf8')}\n}`);
  await page.route('**', async (route) => {
    const reply = await electron.fetch(route.request().url().replace(ORIGIN, 'dewline://app'));
    await route.fulfill({
      status: reply.status,
      headers: Object.fromEntries(reply.headers),
      body: Buffer.from(await reply.arrayBuffer()),
    });
  });
  await page.goto(ORIGIN);
});

afterAll(async () => {
  const seen = [...errors];
  await browser?.close();
  await shutDown(electron);
  rmSync(folder, { recursive: true });
  expect(seen).toEqual([]);
});

test('a double-clicked case opens, and the menu opens and saves through native dialogs', async () => {
  await expect.poll(() => page.title()).toContain('Double-clicked wall');

  electron.dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [caseFile('Picked wall')] });
  electron.clickMenu('Open…');
  await expect.poll(() => page.title()).toContain('Picked wall');

  const filePath = join(folder, 'saved.json');
  electron.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath });
  electron.clickMenu('Save Wall as Case File…');
  await expect
    .poll(() => JSON.parse(readFileSync(filePath, 'utf8')))
    .toMatchObject({ name: 'Picked wall', layers: smallCase().layers });
});

test('the Help menu opens the manual, with its pictures', async () => {
  electron.clickMenu('Dewline Help');
  const help = page.getByRole('dialog', { name: 'Help' });
  await help.getByRole('list', { name: 'Using Dewline' }).getByRole('button').first().click();
  const picture = help.getByRole('article').locator('img').first();
  await expect.poll(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBeGreaterThan(0);
  await help.getByRole('button', { name: 'Close', exact: true }).click();
});

test("copied data take the decimal sign of the system's region, not of the display language", async () => {
  electron.app.getSystemLocale.mockReturnValue('de-DE');
  await page.getByRole('tab', { name: 'Over time', exact: true }).click();
  await page.getByRole('button', { name: 'Copy data' }).first().click();
  await page.getByText('Copied the data').waitFor();
  const rows = (await page.evaluate(() => navigator.clipboard.readText())).split('\n').slice(1).join('\n');
  expect(rows).toMatch(/\d,\d/);
  expect(rows).not.toMatch(/\d\.\d/);
});

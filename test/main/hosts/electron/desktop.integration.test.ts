import { createORPCClient } from '@orpc/client';
import { RPCLink } from '@orpc/client/message-port';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import type { Api } from '../../../../src-main/api/router.ts';
import { CHANNELS } from '../../../../src-main/hosts/electron/bridge.ts';
import { logPath, readLog } from '../../../../src-main/store/log.ts';
import { slowCase, smallCase } from '../../../support/app.ts';
import { build } from '../../../support/build.ts';
import { temporaryFolder } from '../../../support/cli.ts';
import { mockPower } from '../../../support/mock-power.ts';
import { launch, mockElectron, MockPort, prevented, shutDown, type MockElectron } from './mock-electron.ts';

let electron: MockElectron;
let folder: string;

beforeAll(() => build('renderer'));
beforeEach(() => {
  electron = mockElectron();
  folder = temporaryFolder();
});
afterEach(async () => {
  await shutDown(electron);
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

const start = (...args: string[]) => launch(electron, '--data', join(folder, 'data'), ...args);
const loadedWindow = () =>
  vi.waitUntil(() => electron.windows.find((window) => window.loadURL.mock.calls.length), 30_000);
const exitStatus = async () => (await vi.waitUntil(() => electron.app.exit.mock.calls[0], 60_000))[0];
const open = async (...args: string[]) => (await start(...args), loadedWindow());
const lastMessage = () => JSON.stringify(electron.dialog.showMessageBox.mock.lastCall);

const logged = () => readLog(join(folder, 'data'));

async function restart() {
  await shutDown(electron);
  electron = mockElectron();
  await open();
}

function put(name: string, content: string): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function connect(): Api {
  const main = new MockPort((data) => page.receive(data));
  const page: MockPort = new MockPort((data) => main.receive(data));
  page.start();
  electron.post(CHANNELS.connect, [main]);
  return createORPCClient(new RPCLink({ port: page }));
}

test('the window is sandboxed, stays on its page and has no permissions', async () => {
  const { options, webContents, loadURL } = await open();
  expect(options.webPreferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  expect(readFileSync(options.webPreferences.preload, 'utf8').match(/require\(.*?\)/g)).toEqual([
    'require("electron")',
  ]);
  const page = await electron.fetch(loadURL.mock.calls[0][0]);
  expect(page.headers.get('content-security-policy')).toContain("script-src 'self';");
  expect(await page.text()).toContain('<title>Dewline');
  expect((await electron.fetch('dewline://app/..%2fcli.js')).status).toBe(404);

  expect(prevented(webContents, 'will-navigate', { url: 'https://example.test/' })).toBe(true);
  expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
  const { setPermissionRequestHandler, setPermissionCheckHandler } = electron.session.defaultSession;
  const grant = vi.fn();
  setPermissionRequestHandler.mock.calls[0][0](webContents, 'media', grant);
  expect([grant.mock.calls, setPermissionCheckHandler.mock.calls[0][0](webContents, 'geolocation')]).toEqual([
    [[false]],
    false,
  ]);
});

test("a download goes through Chromium's network stack, which knows the system's proxy", async () => {
  const mock = await mockPower();
  await open();
  expect(electron.net.fetch).not.toHaveBeenCalled();
  const request = { site: { name: 'Site', latitude: 52, longitude: 7 }, years: { first: 2015, last: 2015 } };
  const kinds = [];
  for await (const { kind } of await connect().downloads.start(request)) kinds.push(kind);
  expect(kinds).toEqual(['progress', 'done']);
  expect(mock.asked).toHaveLength(2);
  expect(electron.net.fetch.mock.calls.map(([url]) => new URL(url).origin)).toEqual([mock.origin, mock.origin]);
});

test("only the app's own page gets the api and the dialogs", async () => {
  await open();
  const stranger = new MockPort(vi.fn());
  electron.post(CHANNELS.connect, [stranger], 'https://example.test/');
  expect(stranger.listenerCount('message')).toBe(0);
  await expect(electron.invoke(CHANNELS.pickFiles, {}, 'https://example.test/')).rejects.toThrow('own page');
  expect(await connect().projects.list()).toHaveLength(1);
});

test('file dialogs read and write only what the user chose, and explain a failure', async () => {
  await open();
  const { showOpenDialog, showSaveDialog } = electron.dialog;
  showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [put('year.epw', 'hi')] });
  expect(await electron.invoke(CHANNELS.pickFiles, { accept: ['.epw'] })).toEqual([
    { name: 'year.epw', bytes: Uint8Array.of(104, 105) },
  ]);
  expect(showOpenDialog.mock.lastCall![1].filters[0].extensions).toContain('epw');
  truncateSync(join(folder, 'year.epw'), 100 * 2 ** 20);
  expect(await electron.invoke(CHANNELS.pickFiles, {})).toEqual([]);
  expect(lastMessage()).toMatch(/year.epw.*64 MB/);

  const save = (choice: object) => {
    showSaveDialog.mockResolvedValue(choice);
    return electron.invoke(CHANNELS.saveFile, { name: '../a.pdf', bytes: Uint8Array.of(104, 105) });
  };
  expect(await save({ canceled: true, filePath: '' })).toBe(false);
  expect(showSaveDialog.mock.lastCall![1].defaultPath).toBe(join(folder, 'a.pdf'));
  expect(await save({ canceled: false, filePath: join(folder, 'b.pdf') })).toBe(true);
  expect(readFileSync(join(folder, 'b.pdf'), 'utf8')).toBe('hi');
  expect(await save({ canceled: false, filePath: join(folder, 'b.pdf/c.pdf') })).toBe(false);
  expect(lastMessage()).toContain('Cannot save');
});

test('file dialogs start in the folder used last, also after a restart, unless it is gone', async () => {
  const suggested = async () => {
    electron.dialog.showSaveDialog.mockResolvedValue({ canceled: true });
    await electron.invoke(CHANNELS.saveFile, { name: 'a.pdf', bytes: new Uint8Array() });
    return electron.dialog.showSaveDialog.mock.lastCall![1].defaultPath;
  };
  await open();
  mkdirSync(join(folder, 'stick'));
  electron.dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [put('stick/year.epw', '')] });
  await electron.invoke(CHANNELS.pickFiles, {});
  await restart();
  expect(await suggested()).toBe(join(folder, 'stick', 'a.pdf'));
  rmSync(join(folder, 'stick'), { recursive: true });
  expect(await suggested()).toBe(join(tmpdir(), 'a.pdf'));
});

test('the window shows once its page has loaded, even if it is never ready to show, and only once', async () => {
  const window = await open();
  expect(window.show).toHaveBeenCalledOnce();
  window.emit('ready-to-show');
  window.webContents.emit('did-finish-load');
  expect(window.show).toHaveBeenCalledOnce();
});

test('an AppImage that was started without the sandbox says so, and opens no window', async () => {
  vi.stubEnv('APPIMAGE', 'Dewline.AppImage');
  electron.app.commandLine.hasSwitch.mockImplementation((name) => name === 'no-sandbox');
  await start();
  expect([await exitStatus(), electron.windows]).toEqual([1, []]);
  expect(electron.dialog.showErrorBox.mock.lastCall![1]).toContain('Install the deb');
});

test('every kind of unexpected error is logged, and the Help menu leads to the log', async () => {
  const { webContents } = await open();
  electron.clickMenu('Show Error Log');
  expect(lastMessage()).toContain('No error has been logged');

  electron.mainProcess.emit('uncaughtException', new TypeError('thrown'));
  electron.mainProcess.emit('uncaughtException', new TypeError('thrown again'));
  electron.mainProcess.emit('unhandledRejection', new Error('rejected'));
  electron.app.emit('child-process-gone', {}, { type: 'GPU', reason: 'crashed', exitCode: 5 });
  webContents.emit('preload-error', {}, '', new Error('no bridge'));
  webContents.emit('render-process-gone', {}, { reason: 'oom', exitCode: 1 });
  await connect().log.add({ text: 'from the page' });
  expect([...logged().matchAll(/in the ([a-z ]+) \(.*\n {2}(.*)/g)].map(([, ...entry]) => entry.join(': '))).toEqual([
    'main process: TypeError: thrown',
    'main process: TypeError: thrown again',
    'main process: Error: rejected',
    "child process: Chromium's GPU process ended: crashed (5).",
    'window: Error: no bridge',
    'window: The page ended: oom (1).',
    'window: from the page',
  ]);
  expect(electron.dialog.showErrorBox).toHaveBeenCalledOnce();
  electron.clickMenu('Show Error Log');
  expect(electron.shell.showItemInFolder).toHaveBeenCalledWith(logPath(join(folder, 'data')));
});

describe('documents', () => {
  const delivered = () =>
    electron.windows[0].webContents.send.mock.calls.map(([, files]) => files.map(({ name }: File) => name));

  test('wait for the page, whether they came by argument, from macOS or from a second start', async () => {
    await start(put('a.dewline', 'PK'), '--enable-logging');
    expect(prevented(electron.app, 'open-file', {}, put('b.dewline', 'PK'))).toBe(true);
    const window = await loadedWindow();
    expect(delivered()).toEqual([]);
    electron.post(CHANNELS.readyForFiles);
    await expect.poll(delivered).toEqual([['a.dewline'], ['b.dewline']]);
    electron.app.emit('second-instance', {}, [], '', { paths: [put('c.dewline', 'PK')] });
    await expect.poll(() => delivered()[2]).toEqual(['c.dewline']);
    expect(window.restore).toHaveBeenCalled();
  });

  test('bring the files that a case names, but none from outside its folder', async () => {
    mkdirSync(join(folder, 'case'));
    put('case/air.csv', '');
    const outside = put('private.csv', '');
    // Windows lets only administrators make links.
    if (process.platform !== 'win32') symlinkSync(outside, join(folder, 'case/link.csv'));
    const [temperature, rh, rain] = ['air.csv', '../private.csv', 'link.csv'].map((file) => ({ file, column: 'a' }));
    const wall = smallCase();
    await open(
      put('case/wall.dewline', JSON.stringify({ ...wall, outside: { ...wall.outside, temperature, rh, rain } })),
    );
    electron.post(CHANNELS.readyForFiles);
    await expect.poll(delivered).toEqual([['wall.dewline', 'air.csv']]);
  });

  test('are handed over by a second instance, which opens nothing itself', async () => {
    electron.app.requestSingleInstanceLock.mockReturnValue(false);
    await start('wall.dewline');
    const { setPath, requestSingleInstanceLock: lock, quit } = electron.app;
    expect(setPath).toHaveBeenCalledBefore(lock);
    expect(lock).toHaveBeenCalledWith({ paths: [join(process.cwd(), 'wall.dewline')] });
    expect(quit).toHaveBeenCalled();
    expect(existsSync(join(folder, 'data/dewline.db'))).toBe(false);
  });
});

test('quitting with a run going asks first, and leaves the run as interrupted', async () => {
  await open();
  const api = connect();
  const [{ id: wallId }] = await api.walls.list();
  const { id } = await api.runs.start({ wallId, draft: { case: slowCase(), files: {} } });

  electron.dialog.showMessageBox.mockResolvedValueOnce({ response: 1 });
  electron.app.quit();
  expect((await api.runs.get({ id })).status).toBe('running');
  expect(lastMessage()).toContain('still in progress');
  expect(electron.app.exit).not.toHaveBeenCalled();
  electron.app.quit();
  expect(await exitStatus()).toBe(0);

  await restart();
  expect((await connect().runs.get({ id })).status).toBe('interrupted');
});

test('a data folder that cannot be used is explained, and tried again or given up', async () => {
  const obstacle = put('data', '');
  electron.dialog.showMessageBox.mockResolvedValue({ response: 2 });
  await start();
  expect([await exitStatus(), electron.windows]).toEqual([1, []]);
  expect(lastMessage()).toContain('a file is where a folder should be');

  electron = mockElectron();
  electron.dialog.showMessageBox.mockImplementation(async () => (rmSync(obstacle), { response: 0 }));
  await open();
  expect(await connect().projects.list()).toHaveLength(1);
});

test('an unsaved edit delays quitting, and then asks', async () => {
  const { webContents } = await open();
  electron.app.quit.mockReturnValue();
  expect(prevented(webContents, 'will-prevent-unload')).toBe(false);
  await expect.poll(() => electron.app.quit.mock.calls.length).toBe(1);
  expect(electron.dialog.showMessageBoxSync).not.toHaveBeenCalled();
  electron.dialog.showMessageBoxSync.mockReturnValue(0);
  expect(prevented(webContents, 'will-prevent-unload')).toBe(true);
});

test('a page that dies is offered again', async () => {
  const window = await open();
  window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
  await expect.poll(() => window.loadURL.mock.calls.length).toBe(2);
});

describe('--smoke-test', () => {
  test("exits with 0 once a wall is solved and reported, away from the user's data", async () => {
    const said = vi.spyOn(console, 'log').mockReturnValue();
    await open('--smoke-test');
    await connect().projects.list();
    expect(await exitStatus()).toBe(0);
    expect(said.mock.lastCall![0]).toMatch(/window is visible.*ran in [1-9]\d* steps.*PDF/);
    expect(existsSync(join(folder, 'data'))).toBe(false);
  });

  test('exits with 1 when the window stays hidden', async () => {
    const said = vi.spyOn(console, 'error').mockReturnValue();
    vi.spyOn(electron.BrowserWindow.prototype, 'isVisible').mockReturnValue(false);
    await open('--smoke-test');
    expect(await exitStatus()).toBe(1);
    expect(said).toHaveBeenCalledWith(expect.stringContaining('not visible'));
  });

  test('exits with 1 when the page has an error', async () => {
    const said = vi.spyOn(console, 'error').mockReturnValue();
    (await open('--smoke-test')).webContents.emit('console-message', { level: 'error', message: 'broken' });
    expect(await exitStatus()).toBe(1);
    expect(said).toHaveBeenCalledWith(expect.stringContaining('broken'));
  });
});

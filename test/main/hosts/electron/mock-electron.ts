import type { MenuItemConstructorOptions } from 'electron';
import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { vi } from 'vitest';

/** Like `MessagePortMain`: it holds messages until `start`, and wraps them as `{ data }`. */
export class MockPort extends EventEmitter {
  private held: unknown[] | undefined = [];

  constructor(readonly postMessage: (data: unknown) => void) {
    super();
  }

  receive(data: unknown) {
    if (this.held) this.held.push(data);
    else this.emit('message', { data, ports: [] });
  }

  start() {
    const held = this.held ?? [];
    this.held = undefined;
    held.forEach((data) => this.receive(data));
  }
}

/** Emits a cancellable event, and tells whether a listener prevented it. */
export function prevented(emitter: EventEmitter, name: string, details = {}, ...rest: unknown[]): boolean {
  const preventDefault = vi.fn();
  emitter.emit(name, { ...details, preventDefault }, ...rest);
  return preventDefault.mock.calls.length > 0;
}

/** As much of Electron as the host uses. It throws where Electron's documentation demands an order. */
export function mockElectron() {
  let ready = false;
  const when = (wanted: boolean, name: string) => {
    if (ready !== wanted) throw new Error(`${name} must be called ${wanted ? 'after' : 'before'} the app is ready.`);
  };
  const windows: BrowserWindow[] = [];

  class BrowserWindow extends EventEmitter {
    webContents = Object.assign(new EventEmitter(), { send: vi.fn(), setWindowOpenHandler: vi.fn() });
    loadURL = vi.fn<(url: string) => Promise<void>>(async () => void this.webContents.emit('did-finish-load'));
    show = vi.fn();
    focus = vi.fn();
    restore = vi.fn();
    isMinimized = () => true;

    constructor(readonly options: { webPreferences: { preload: string } }) {
      super();
      when(true, 'new BrowserWindow');
      windows.push(this);
    }

    isVisible() {
      return this.show.mock.calls.length > 0;
    }
  }

  const app = Object.assign(new EventEmitter(), {
    whenReady: () => new Promise((resolve) => setImmediate(() => resolve((ready = true)))),
    setPath: vi.fn((_name: string, path: string) => {
      when(false, 'setPath');
      if (!existsSync(path)) throw new Error('The folder must exist.');
    }),
    getPath: () => tmpdir(),
    getSystemLocale: vi.fn(() => (when(true, 'getSystemLocale'), 'en-GB')),
    getVersion: () => '0.0.0',
    setAboutPanelOptions: vi.fn(),
    isPackaged: true,
    commandLine: { hasSwitch: vi.fn<(name: string) => boolean>(() => false) },
    requestSingleInstanceLock: vi.fn(() => true),
    exit: vi.fn(),
    quit: vi.fn(() => {
      if (windows.some((window) => prevented(window, 'close'))) return;
      if (!prevented(app, 'will-quit')) app.exit(0);
    }),
  });

  /** In place of `process`, whose errors are the test runner's. */
  const mainProcess = new EventEmitter();
  const handlers = new Map<string, (event: object, value: unknown) => unknown>();
  const electron = {
    app,
    BrowserWindow,
    ipcMain: Object.assign(new EventEmitter(), { handle: handlers.set.bind(handlers) }),
    protocol: {
      registerSchemesAsPrivileged: vi.fn(() => when(false, 'registerSchemesAsPrivileged')),
      handle: vi.fn<(scheme: string, handler: (request: { url: string }) => Promise<Response>) => void>(() =>
        when(true, 'protocol.handle'),
      ),
    },
    session: {
      defaultSession: {
        setPermissionRequestHandler: vi.fn(),
        setPermissionCheckHandler: vi.fn(),
        setSpellCheckerEnabled: vi.fn(),
      },
    },
    dialog: {
      showMessageBox: vi.fn(async () => (when(true, 'showMessageBox'), { response: 0 })),
      showMessageBoxSync: vi.fn(),
      showErrorBox: vi.fn(),
      showOpenDialog: vi.fn(),
      showSaveDialog: vi.fn(),
    },
    net: { fetch: vi.fn((url: string, init?: RequestInit) => (when(true, 'net.fetch'), fetch(url, init))) },
    shell: { showItemInFolder: vi.fn() },
    Menu: { buildFromTemplate: (template: unknown) => template, setApplicationMenu: vi.fn() },
  };

  const from = (url: string) => ({ senderFrame: { url, parent: null } });
  return {
    ...electron,
    windows,
    mainProcess,
    /** What `ipcRenderer` does, by default from the app's own page. */
    invoke: async (channel: string, value: unknown, url = 'dewline://app/') => handlers.get(channel)!(from(url), value),
    post: (channel: string, ports: MockPort[] = [], url = 'dewline://app/') =>
      electron.ipcMain.emit(channel, { ...from(url), ports }),
    fetch: (url: string) => electron.protocol.handle.mock.calls[0][1]({ url }),
    clickMenu(label: string) {
      const menus: { submenu?: MenuItemConstructorOptions[] }[] = electron.Menu.setApplicationMenu.mock.calls[0][0];
      (menus.flatMap((menu) => menu.submenu ?? []).find((item) => item.label === label)!.click as () => void)();
    },
  };
}

export type MockElectron = ReturnType<typeof mockElectron>;

/** Loads the built entry point, which serves dist/renderer, as Electron would with these arguments. */
export async function launch(electron: MockElectron, ...args: string[]): Promise<void> {
  const { argv } = process;
  process.argv = ['electron', '.', ...args];
  const on = EventEmitter.prototype.on;
  vi.spyOn(process, 'on').mockImplementation((name, listener) => {
    on.call(/^un(caught|handled)/.test(String(name)) ? electron.mainProcess : process, name, listener);
    return process;
  });
  vi.resetModules();
  vi.doMock('electron', () => electron);
  try {
    const entry = '../../../../dist/electron.js';
    await import(entry);
  } finally {
    process.argv = argv;
  }
}

/** Quits whatever the app asks, and waits until it has closed. */
export async function shutDown({ app }: MockElectron): Promise<void> {
  if (app.exit.mock.calls.length === 0 && prevented(app, 'will-quit'))
    await vi.waitUntil(() => app.exit.mock.calls.length, 30_000);
}

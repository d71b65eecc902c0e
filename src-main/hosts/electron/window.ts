import { BrowserWindow, Menu, protocol, session, type WebFrameMain } from 'electron';
import { join } from 'node:path';
import { readPage } from '../browser/pages.ts';

const SCHEME = 'dewline';
const HOME = `${SCHEME}://app/`;
/** Charts copy their data. Nothing else that needs a permission is used. */
const ALLOWED_PERMISSION = 'clipboard-sanitized-write';

/** Must be called before the app is ready. A scheme of its own lacks the file access that `file:` pages have. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function isOwnPage({ senderFrame }: { senderFrame: WebFrameMain | null }): boolean {
  return senderFrame?.parent === null && senderFrame.url.startsWith(HOME);
}

function confineSession(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { body, ...head } = await readPage(join(import.meta.dirname, 'renderer'), new URL(url).pathname);
    return new Response(body, head);
  });
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, permission, grant) =>
    grant(permission === ALLOWED_PERMISSION),
  );
  defaultSession.setPermissionCheckHandler((_contents, permission) => permission === ALLOWED_PERMISSION);
  // It would fetch dictionaries from the internet.
  defaultSession.setSpellCheckerEnabled(false);
}

/** At the first of two events: on Wayland a hidden window may never be painted, and so never be ready to show. */
function showWhenLoaded(window: BrowserWindow): void {
  let shown = false;
  const show = (): void => {
    if (!shown) window.show();
    shown = true;
  };
  window.once('ready-to-show', show);
  window.webContents.once('did-finish-load', show);
}

/** The one window, still empty and hidden. */
export function createWindow(): BrowserWindow {
  confineSession();
  const window = new BrowserWindow({
    name: 'main',
    windowStatePersistence: true,
    title: 'Dewline',
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 600,
    show: false,
    webPreferences: {
      preload: join(import.meta.dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  const { webContents } = window;
  showWhenLoaded(window);
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  // Reloading counts as a navigation.
  webContents.on('will-navigate', (event) => event.url !== HOME && event.preventDefault());
  webContents.on('context-menu', (_event, { isEditable }) => {
    if (isEditable) Menu.buildFromTemplate([{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }]).popup({ window });
  });
  return window;
}

export function loadPage(window: BrowserWindow): Promise<void> {
  return window.loadURL(HOME);
}

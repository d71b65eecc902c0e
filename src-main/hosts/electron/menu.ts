import { app as electron, Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from './bridge.ts';

const separator: Item = { type: 'separator' };

export function setMenu(send: (command: MenuCommand) => void, showErrorLog: () => void): void {
  const mac = process.platform === 'darwin';
  const item = (label: string, command: MenuCommand, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => send(command),
  });
  const file: Item[] = [
    item('New Wall…', 'new-wall', 'CmdOrCtrl+N'),
    item('New Project…', 'new-project'),
    item('Open…', 'open', 'CmdOrCtrl+O'),
    separator,
    item('Save Wall as Case File…', 'save-case', 'CmdOrCtrl+S'),
    item('Export Project…', 'export-project'),
    item('Report…', 'report'),
    separator,
    { role: mac ? 'close' : 'quit' },
  ];
  const edit: Item[] = [
    item('Undo', 'undo', 'CmdOrCtrl+Z'),
    item('Redo', 'redo', 'Shift+CmdOrCtrl+Z'),
    separator,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
  ];
  const view: Item[] = [
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    separator,
    { role: 'togglefullscreen' },
  ];
  const menus: Item[] = [
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&View', submenu: view },
    { label: '&Run', submenu: [item('Run Wall', 'run', 'CmdOrCtrl+Enter')] },
  ];
  const topics = [
    item('Dewline Help', 'help', 'F1'),
    item('Keyboard Shortcuts', 'shortcuts'),
    { label: 'Show Error Log', click: showErrorLog },
  ];
  const help: Item = {
    label: '&Help',
    role: 'help',
    submenu: mac ? topics : [...topics, separator, { role: 'about' }],
  };
  // On Linux the panel would be empty.
  electron.setAboutPanelOptions({ applicationName: electron.name, applicationVersion: electron.getVersion() });
  Menu.setApplicationMenu(
    Menu.buildFromTemplate(mac ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }, help] : [...menus, help]),
  );
}

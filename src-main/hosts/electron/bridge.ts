/** What the native menu asks of the page. */
export type MenuCommand =
  | 'new-wall'
  | 'new-project'
  | 'open'
  | 'save-case'
  | 'export-project'
  | 'report'
  | 'undo'
  | 'redo'
  | 'run'
  | 'help'
  | 'shortcuts';

export type DecimalSign = '.' | ',';

export interface FileContent {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export interface PickOptions {
  /** Extensions with their dot, such as `.epw`. Any file by default. */
  accept?: string[];
  multiple?: boolean;
}

/** All that the preload script offers the page, as `window.dewlineDesktop`. No path ever crosses it. */
export interface DesktopBridge {
  pickFiles(options: PickOptions): Promise<FileContent[]>;
  saveFile(file: FileContent): Promise<boolean>;
  /** That of the system's regional format, which the display language does not tell. */
  decimalSign(): Promise<DecimalSign>;
  onMenuCommand(listener: (command: MenuCommand) => void): () => void;
  onOpenFiles(listener: (files: FileContent[]) => void): () => void;
}

/** The page posts this to its own window, with the port that is to carry the api. */
export type ConnectMessage = 'dewline:connect';

export const CHANNELS = {
  connect: 'dewline:connect' satisfies ConnectMessage,
  pickFiles: 'dewline:pick-files',
  saveFile: 'dewline:save-file',
  decimalSign: 'dewline:decimal-sign',
  menuCommand: 'dewline:menu-command',
  openFiles: 'dewline:open-files',
  readyForFiles: 'dewline:ready-for-files',
} as const;

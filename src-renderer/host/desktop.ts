import type { DecimalSign, DesktopBridge, FileContent, MenuCommand } from '../../src-main/hosts/electron/bridge.ts';

/** Present in the desktop app, absent in a browser. */
export const desktop = (globalThis as { dewlineDesktop?: DesktopBridge }).dewlineDesktop;

export function toFiles(contents: FileContent[]): File[] {
  return contents.map(({ name, bytes }) => new File([bytes], name));
}

/** The one that this computer's spreadsheets expect. A browser tells only that of its language. */
export async function decimalSign(): Promise<DecimalSign> {
  return desktop?.decimalSign() ?? ((0.5).toLocaleString().includes(',') ? ',' : '.');
}

/** Follows the native menu, which a browser lacks. Returns the function that stops listening. */
export function onMenuCommand(listener: (command: MenuCommand) => void): () => void {
  return desktop?.onMenuCommand(listener) ?? (() => undefined);
}

/**
 * Hears of each document that the system asks the app to open, also before the page had loaded: first the document,
 * then the files that it names. Returns the function that stops listening.
 */
export function onOpenFiles(listener: (files: File[]) => void): () => void {
  return desktop?.onOpenFiles((contents) => listener(toFiles(contents))) ?? (() => undefined);
}

export type { MenuCommand, PickOptions } from '../../src-main/electron/bridge.ts';
export { api, connection, type Api } from './api.svelte.ts';
export { default as ConnectionBanner } from './ConnectionBanner.svelte';
export { onMenuCommand, onOpenFiles } from './desktop.ts';
export { pickFiles, saveFile } from './files.ts';

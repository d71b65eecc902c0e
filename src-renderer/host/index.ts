export type { MenuCommand, PickOptions } from '../../src-main/hosts/electron/bridge.ts';
export type { Api } from '../../src-main/api/router.ts';
export { api, connection } from './api.svelte.ts';
export { default as ConnectionBanner } from './ConnectionBanner.svelte';
export { decimalSign, onMenuCommand, onOpenFiles } from './desktop.ts';
export { logWindowErrors, saveErrorLog } from './error-log.ts';
export { pickFiles, saveFile } from './files.ts';

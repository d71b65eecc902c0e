import { contextBridge, ipcRenderer, type IpcRendererEvent } from 'electron';
import { CHANNELS, type DesktopBridge } from './bridge.ts';

/** Hands on the value alone: the event would give the page all of `ipcRenderer`. */
function listen<Value>(channel: string, listener: (value: Value) => void): () => void {
  const forward = (_event: IpcRendererEvent, value: Value): void => listener(value);
  ipcRenderer.on(channel, forward);
  return () => void ipcRenderer.off(channel, forward);
}

const bridge: DesktopBridge = {
  pickFiles: (options) => ipcRenderer.invoke(CHANNELS.pickFiles, options),
  saveFile: (file) => ipcRenderer.invoke(CHANNELS.saveFile, file),
  decimalSign: () => ipcRenderer.invoke(CHANNELS.decimalSign),
  onMenuCommand: (listener) => listen(CHANNELS.menuCommand, listener),
  onOpenFiles(listener) {
    const stop = listen(CHANNELS.openFiles, listener);
    ipcRenderer.send(CHANNELS.readyForFiles);
    return stop;
  },
};
contextBridge.exposeInMainWorld('dewlineDesktop', bridge);

window.addEventListener('message', (event) => {
  if (event.source === window && event.data === CHANNELS.connect) {
    ipcRenderer.postMessage(CHANNELS.connect, null, [...event.ports]);
  }
});

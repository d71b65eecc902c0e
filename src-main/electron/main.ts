import { app } from 'electron';
import { createWindow, loadPage, registerScheme } from './window.ts';

registerScheme();
void app.whenReady().then(() => loadPage(createWindow()));

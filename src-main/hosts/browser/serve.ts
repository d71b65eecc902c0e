import { RPCHandler } from '@orpc/server/ws';
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { router } from '../../api/router.ts';
import type { App } from '../../services/app.ts';
import { keepLog, logError } from '../../store/log.ts';
import { startServer } from './server.ts';

/** A machine without a browser still has the printed address, so a failure is passed over. */
function openInBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' };
  spawn(openers[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

/** Serves the window until the process is told to stop. */
export async function serveApp(
  app: App,
  { port, open }: { port?: number; open: boolean },
  announce: (url: string) => void,
): Promise<void> {
  keepLog(app.dataDir);
  // Node then prints the error and ends the process, as it would without this.
  process.on('uncaughtExceptionMonitor', (error) => logError('main process', error));
  // The listeners stay: under npm, Ctrl+C arrives more than once, and the second must not cut the closing short.
  const stopped = new Promise((resolve) =>
    ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((signal) => process.on(signal, resolve)),
  );
  const handler = new RPCHandler(router);
  const server = await startServer({
    pages: join(import.meta.dirname, 'renderer'),
    port,
    onSocket: (socket) => void handler.upgrade(socket, { context: { app } }),
  });
  announce(server.url);
  if (open) openInBrowser(server.url);
  await stopped;
  await server.close();
}

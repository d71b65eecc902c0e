import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { InputError } from '../../../solver/core/input-error.ts';
import { readPage, refusal } from './pages.ts';

const LOOPBACK = '127.0.0.1';
/** Tried first, because a browser keeps its settings for a page by port. */
const USUAL_PORT = 47615;
/** Room for the largest project archive; the readers state their own, lower limits. */
const MAX_MESSAGE_BYTES = 2 ** 31 - 1;

export interface ServerOptions {
  /** The folder of the built window. */
  pages: string;
  /** 0 takes any free port. */
  port?: number;
  onSocket(socket: WebSocket): void;
}

export interface LoopbackServer {
  /** Holds the token: whoever knows it can read and change the user's data. */
  url: string;
  close(): Promise<void>;
}

async function listen(server: Server, port: number | undefined): Promise<number> {
  try {
    await once(server.listen(port ?? USUAL_PORT, LOOPBACK), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'EADDRINUSE' && code !== 'EACCES') throw error;
    if (port === undefined) return listen(server, 0);
    const fault = code === 'EADDRINUSE' ? 'is in use' : 'needs permissions that this user lacks';
    throw new InputError(`Port ${port} ${fault}. Choose another, or leave out --port to take a free one.`);
  }
}

/**
 * Serves the window and its api to this computer alone. Every address starts with the token, which is not a cookie
 * because a browser would send that to every other local port too.
 */
export async function startServer(options: ServerOptions): Promise<LoopbackServer> {
  const prefix = Buffer.from(`/${randomBytes(24).toString('base64url')}/`);
  const server = createServer();
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  const port = await listen(server, options.port);
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);

  /** The path below the token, if the request may be served. Host stops DNS rebinding, Origin other sites' pages. */
  function admit({ headers: { host = '', origin }, url = '' }: IncomingMessage): string | undefined {
    if (!hosts.includes(host) || (origin !== undefined && origin !== `http://${host}`)) return undefined;
    const given = Buffer.from(url).subarray(0, prefix.length);
    if (given.length !== prefix.length || !timingSafeEqual(given, prefix)) return undefined;
    return url.slice(prefix.length - 1).split('?')[0];
  }

  server.on('request', async (request, response) => {
    const path = admit(request);
    let reply = refusal(403, 'Open the whole address that "dewline serve" printed. It changes with every start.');
    if (path !== undefined) {
      const reads = request.method === 'GET' || request.method === 'HEAD';
      reply = reads ? await readPage(options.pages, path) : refusal(405, 'Pages can only be read.');
    }
    response.writeHead(reply.status, reply.headers).end(reply.body);
  });

  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    if (admit(request) !== '/api' || request.headers.origin === undefined) {
      stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => stream.destroy());
      return;
    }
    sockets.handleUpgrade(request, stream, head, (socket) => {
      socket.on('error', () => socket.terminate());
      options.onSocket(socket);
    });
  });

  return {
    url: `http://${hosts[0]}${prefix}`,
    async close() {
      const closed = once(server.close(), 'close');
      for (const socket of sockets.clients) socket.terminate();
      server.closeAllConnections();
      await closed;
    },
  };
}

import { ORPCError, type ClientContext, type ClientLink } from '@orpc/client';
import { RPCLink } from '@orpc/client/websocket';

export type ConnectionStatus = 'connecting' | 'open' | 'lost';

const FIRST_RETRY_MS = 200;
const LONGEST_RETRY_MS = 3000;

function disconnected(): Error {
  return new ORPCError('DISCONNECTED', { message: 'The connection to Dewline is lost, so this was not confirmed.' });
}

/** Follows `signal` until the socket closes. After that oRPC would try to send the cancellation, and throw unheard. */
function whileOpen(signal: AbortSignal, websocket: WebSocket): AbortSignal {
  if (signal.aborted) return signal;
  const follower = new AbortController();
  signal.addEventListener('abort', () => websocket.readyState <= websocket.OPEN && follower.abort(signal.reason));
  return follower.signal;
}

/**
 * A link that opens a new socket whenever the old one closes. A call fails rather than waits or is sent again,
 * because nobody can tell whether the server has already acted on it.
 */
export function socketLink(
  open: () => WebSocket,
  onStatus: (status: ConnectionStatus) => void,
): ClientLink<ClientContext> {
  let retryMs = FIRST_RETRY_MS;
  let current = connect();

  function connect(): { websocket: WebSocket; link: ClientLink<ClientContext> } {
    const websocket = open();
    // Blobs are read asynchronously, which could let a later message overtake them.
    websocket.binaryType = 'arraybuffer';
    websocket.addEventListener('open', () => {
      retryMs = FIRST_RETRY_MS;
      onStatus('open');
    });
    websocket.addEventListener('close', () => {
      onStatus('lost');
      setTimeout(() => (current = connect()), retryMs);
      retryMs = Math.min(2 * retryMs, LONGEST_RETRY_MS);
    });
    return { websocket, link: new RPCLink({ websocket }) };
  }

  return {
    async call(path, input, options) {
      const { websocket, link } = current;
      try {
        return await link.call(path, input, {
          ...options,
          signal: options.signal && whileOpen(options.signal, websocket),
        });
      } catch (error) {
        throw websocket.readyState > websocket.OPEN && !options.signal?.aborted ? disconnected() : error;
      }
    },
  };
}

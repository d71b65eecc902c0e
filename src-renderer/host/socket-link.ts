import { ORPCError, type ClientContext, type ClientLink } from '@orpc/client';
import { RPCLink } from '@orpc/client/websocket';

export type ConnectionStatus = 'connecting' | 'open' | 'lost';

const FIRST_RETRY_MS = 200;
const LONGEST_RETRY_MS = 3000;

function disconnected(): Error {
  return new ORPCError('DISCONNECTED', { message: 'The connection to Dewline is lost, so this was not confirmed.' });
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
    // First, so that it has ended its streams before anyone hears of the loss and tries to cancel them.
    const link = new RPCLink({ websocket });
    websocket.addEventListener('open', () => {
      retryMs = FIRST_RETRY_MS;
      onStatus('open');
    });
    websocket.addEventListener('close', () => {
      onStatus('lost');
      setTimeout(() => (current = connect()), retryMs);
      retryMs = Math.min(2 * retryMs, LONGEST_RETRY_MS);
    });
    return { websocket, link };
  }

  return {
    async call(path, input, options) {
      const { websocket, link } = current;
      try {
        return await link.call(path, input, options);
      } catch (error) {
        throw websocket.readyState > websocket.OPEN && !options.signal?.aborted ? disconnected() : error;
      }
    },
  };
}

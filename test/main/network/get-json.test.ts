// The endings that a loopback server cannot bring about in good time. No test here opens a connection.
import { afterEach, expect, test, vi } from 'vitest';
import { getJson, type Fetch } from '../../../src-main/network/get-json.ts';

const service = { name: 'The service', complaintIn: () => '' };
const get = (fetch: Fetch) => getJson('unused', service, { fetch, wait: async () => undefined });

afterEach(() => void vi.useRealTimers());

test('a silent service is given two minutes, twice', async () => {
  vi.useFakeTimers();
  const silent = vi.fn<Fetch>(
    (_, { signal }) => new Promise((_, reject) => signal!.addEventListener('abort', () => reject(signal!.reason))),
  );
  const ended = expect(get(silent)).rejects.toThrow('could not be reached (no reply in 120 s)');
  await vi.advanceTimersByTimeAsync(240_000);
  await ended;
  expect(silent).toHaveBeenCalledTimes(2);
});

test('a proxy that wants a password is named', async () => {
  await expect(get(async () => new Response('', { status: 407 }))).rejects.toThrow('proxy asks for a password');
});

test('a reply without end is given up', async () => {
  const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(2 ** 20)) });
  await expect(get(async () => new Response(endless))).rejects.toThrow('far more data');
});

import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { Socket } from 'node:net';
import type { AdapterRequest } from '../adapter.js';
import { codeOf } from '../network-error.js';

type Done = (error?: Error | null) => void;

/** The system takes a body up to this size in one write, before the server can have answered. */
const ONE_WRITE = 4096;
const PEER_IS_GONE = new Set(['EPIPE', 'ECONNRESET', 'ECONNABORTED']);
const SENDING = 'undici:client:sendHeaders';
const guarded = new WeakSet<Socket>();

/** Whether the server may answer, and close, while this body is still being written. */
export function takesManyWrites(body: AdapterRequest['body']): boolean {
  return body !== undefined && ((body as { length?: number }).length ?? Infinity) > ONE_WRITE;
}

/**
 * Node destroys a socket when a write fails, along with an answer that has arrived and is still unread, such as a 413.
 * Here such a write never ends. Reading goes on, and finds the answer or the closed connection.
 */
export function readPastFailedWrites(socket: Socket): void {
  if (guarded.has(socket)) return;
  guarded.add(socket);
  const { _write: write, _writev: writeMany } = socket;
  const unlessGone =
    (done: Done): Done =>
    (error) => {
      if (socket.destroyed || !PEER_IS_GONE.has(codeOf(error))) done(error);
    };
  socket._write = (chunk, encoding, done) => write.call(socket, chunk, encoding, unlessGone(done));
  if (writeMany !== undefined) socket._writev = (chunks, done) => writeMany.call(socket, chunks, unlessGone(done));
}

/** The same for a `dispatcher`, whose socket shows only on undici's diagnostics channel. */
export function awaitEarlyAnswer({ method, path }: { method: string; path: string }, response: Promise<unknown>): void {
  const onSending = (message: unknown): void => {
    const { request, socket } = message as { request: { method: string; path: string }; socket: Socket };
    // A proxy is sent the full URL.
    if (request.method === method && request.path.endsWith(path)) readPastFailedWrites(socket);
  };
  const stop = (): boolean => unsubscribe(SENDING, onSending);
  subscribe(SENDING, onSending);
  response.then(stop, stop);
}

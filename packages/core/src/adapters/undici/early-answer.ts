import type { Socket } from 'node:net';
import type { AdapterRequest } from '../adapter.js';
import { codeOf } from '../network-error.js';

type Done = (error?: Error | null) => void;

/** The system takes a body up to this size in one write, before the server can have answered. */
const ONE_WRITE = 4096;
const PEER_IS_GONE = new Set(['EPIPE', 'ECONNRESET', 'ECONNABORTED']);

/** Whether the server may answer, and close, while this body is still being written. */
export function takesManyWrites(body: AdapterRequest['body']): boolean {
  return body !== undefined && ((body as { length?: number }).length ?? Infinity) > ONE_WRITE;
}

/**
 * Node destroys a socket when a write fails, along with an answer that has arrived and is still unread, such as a 413.
 * Here such a write never ends. Reading goes on, and finds the answer or the closed connection.
 */
export function readPastFailedWrites(socket: Socket): void {
  const { _write: write, _writev: writeMany } = socket;
  const unlessGone =
    (done: Done): Done =>
    (error) => {
      if (socket.destroyed || !PEER_IS_GONE.has(codeOf(error))) done(error);
    };
  socket._write = (chunk, encoding, done) => write.call(socket, chunk, encoding, unlessGone(done));
  if (writeMany !== undefined) socket._writev = (chunks, done) => writeMany.call(socket, chunks, unlessGone(done));
}

import type { ClientHttp2Session } from 'node:http2';
import type { Socket } from 'node:net';
import { setImmediate, setTimeout } from './real-timers.js';

/** After this a connection takes no more requests, and after the second those under way are given up. */
const SILENT_MILLISECONDS = 2000;
const DEAD_MILLISECONDS = 8000;

/** Asks by a PING whether the server is still there. Any byte will do for an answer, as the PING may be stuck in line. */
export async function isAlive(session: ClientHttp2Session, socket: Socket, onSilent: () => void): Promise<boolean> {
  const { bytesRead } = socket;
  const answered = new Promise<boolean>((resolve) => session.ping((error) => error === null && resolve(true)));
  const isHeardWithin = (delay: number): Promise<boolean> =>
    Promise.race([answered, pause(delay).then(() => socket.bytesRead > bytesRead)]);
  if (await isHeardWithin(SILENT_MILLISECONDS)) return true;
  if (socket.destroyed) return false;
  onSilent();
  return isHeardWithin(DEAD_MILLISECONDS);
}

function pause(delay: number): Promise<void> {
  // A busy process runs its timers before it looks at its sockets.
  return new Promise((resolve) => setTimeout(() => setImmediate(resolve), delay).unref());
}

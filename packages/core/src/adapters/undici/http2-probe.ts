import type { ClientHttp2Session } from 'node:http2';
import type { Socket } from 'node:net';
import { setImmediate, setTimeout } from './real-timers.js';

/** After this a connection takes no more requests, and after the second those under way are given up. */
const SILENT_MILLISECONDS = 2000;
const DEAD_MILLISECONDS = 8000;

interface Verdicts {
  onAlive(): void;
  onSilent(): void;
  onDead(): void;
}

/** Asks by a PING whether the server is still there. Any byte will do for an answer, as the PING may be stuck in line. */
export function probe(session: ClientHttp2Session, socket: Socket, { onAlive, onSilent, onDead }: Verdicts): void {
  const { bytesRead } = socket;
  let isOver = false;
  const pass = (): void => {
    if (!isOver) onAlive();
    isOver = true;
  };
  const unlessHeard = (delay: number, verdict: () => void): void => {
    const judge = (): void => {
      if (socket.bytesRead > bytesRead) pass();
      else if (!isOver && !socket.destroyed) verdict();
    };
    // A busy process runs its timers before it looks at its sockets.
    setTimeout(() => setImmediate(judge), delay).unref();
  };
  session.ping((error) => error === null && pass());
  unlessHeard(SILENT_MILLISECONDS, () => {
    onSilent();
    unlessHeard(DEAD_MILLISECONDS, onDead);
  });
}

// Not Node's `autoSelectFamily`, which drops an attempt when it starts the next, and so never reaches a distant server.
import { isIP, type Socket } from 'node:net';
import { clearTimeout, setTimeout } from './real-timers.js';

export interface Race {
  readonly winner: Promise<{ socket: Socket; address: string }>;
  /** Closes the attempts under way, and starts no more. */
  cancel(): void;
}

/** Connects as RFC 8305 does: the next address is tried when one fails or is slow, and the first to connect wins. */
export function race(addresses: readonly string[], connect: (address: string) => Socket): Race {
  const delay = process.getBuiltinModule('node:net').getDefaultAutoSelectFamilyAttemptTimeout?.() ?? 250;
  const waiting = alternateFamilies(addresses);
  const running = new Set<Socket>();
  const errors: Error[] = [];
  let timer: NodeJS.Timeout | undefined;

  function cancel(): void {
    clearTimeout(timer);
    for (const socket of running) socket.destroy();
    running.clear();
  }

  const winner: Race['winner'] = new Promise((resolve, reject) => {
    function startNext(): void {
      clearTimeout(timer);
      const address = waiting.shift();
      if (address !== undefined) start(address);
      else if (running.size === 0) reject(combine(errors));
    }

    function start(address: string): void {
      if (waiting.length > 0) timer = setTimeout(startNext, delay);
      try {
        const socket = connect(address);
        running.add(socket);
        socket.on('error', (error) => running.delete(socket) && lose(error));
        socket.once('connect', () => {
          if (!running.delete(socket)) return;
          cancel();
          resolve({ socket, address });
        });
      } catch (error) {
        lose(error as Error);
      }
    }

    function lose(error: Error): void {
      errors.push(error);
      startNext();
    }

    startNext();
  });
  return { winner, cancel };
}

/** The first address keeps its place, so that the resolver's preference holds. */
function alternateFamilies(addresses: readonly string[]): string[] {
  const family = isIP(addresses[0] ?? '');
  const preferred = addresses.filter((address) => isIP(address) === family);
  const others = addresses.filter((address) => isIP(address) !== family);
  return [...preferred.flatMap((address) => [address, ...others.splice(0, 1)]), ...others];
}

/** In the shape that Node gives. */
function combine(errors: readonly NodeJS.ErrnoException[]): unknown {
  return errors.length === 1 ? errors[0] : Object.assign(new AggregateError(errors), { code: errors[0]?.code });
}

import { tmpdir, userInfo } from 'node:os';
import { onTestFinished } from 'vitest';
import { findCommand, startProcess } from '../../core/test/server-process.js';
import { connectors, type Library } from './fleet-clients.js';

function serverKind(name: string, argumentsFor: (port: number) => string[]) {
  const command = findCommand(name);
  if (!command) process.stderr.write(`Skipping the tests on ${name}, which is not on the PATH\n`);
  return {
    isMissing: !command,
    start: (port?: number, more: string[] = []) =>
      startProcess(command as string, (chosen) => [...argumentsFor(chosen), ...more], port),
  };
}

export const redisServer = serverKind('redis-server', (port) => [
  ...['--bind', '127.0.0.1', '--port', `${port}`],
  ...['--save', '', '--dir', tmpdir()],
]);

export const memcachedServer = serverKind('memcached', (port) => [
  ...['--listen=127.0.0.1', `--port=${port}`, '--udp-port=0'],
  // As root it does not start without a user.
  ...(process.getuid?.() === 0 ? [`--user=${userInfo().username}`] : []),
]);

export const serverFor = (library: Library) => (library === 'memjs' ? memcachedServer : redisServer);

/** Starts the library's server, which ends with the test. */
export async function startFor(library: Library, port?: number) {
  const server = await serverFor(library).start(port);
  onTestFinished(() => server.kill());
  return server;
}

/** A store on a client of its own, which closes when the test ends. */
export async function connect(library: Library, port: number, settings?: object) {
  const connection = await connectors[library](port, settings);
  onTestFinished(() => connection.close());
  return connection;
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { accessSync, constants, statSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Someone else's server, running on 127.0.0.1. */
export interface ServerProcess {
  readonly port: number;
  stop(): Promise<void>;
}

const HOST = '127.0.0.1';
const START_LIMIT = 20_000;
const STOP_LIMIT = 3000;

/** Where a command is on the PATH, if it is. */
export function findCommand(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).find(isExecutable);
}

/** Runs `command` with the arguments for a free port, and waits until it listens. Its output explains a failure. */
export async function startProcess(command: string, argumentsFor: (port: number) => string[]): Promise<ServerProcess> {
  const port = await freePort();
  const child = spawn(command, argumentsFor(port), { stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  let isRunning = true;
  const keep = (text: unknown) => {
    output = `${output}${text}`.slice(-4000);
  };
  const kill = () => child.kill();
  child.stdout.on('data', keep);
  child.stderr.on('data', keep);
  process.once('exit', kill);
  const ended = once(child, 'exit')
    .catch(keep)
    .finally(() => {
      isRunning = false;
      process.off('exit', kill);
    });

  async function stop() {
    const timer = setTimeout(() => child.kill('SIGKILL'), STOP_LIMIT);
    kill();
    await ended;
    clearTimeout(timer);
  }

  const deadline = Date.now() + START_LIMIT;
  while (isRunning && Date.now() < deadline) {
    if (await isListening(port)) return { port, stop };
    await sleep(25);
  }
  await stop();
  throw new Error(`${command} did not listen on port ${port}:\n${output}`);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function isListening(port: number): Promise<boolean> {
  const socket = connect(port, HOST);
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

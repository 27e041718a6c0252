import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { accessSync, constants, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Someone else's server, running on 127.0.0.1. */
export interface ServerProcess {
  readonly port: number;
  /** Halts it with its sockets open, as a hung machine would. */
  freeze(): Promise<void>;
  thaw(): void;
  /** Ends it with no chance to close anything. */
  kill(): Promise<void>;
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

/**
 * Runs `command` with the arguments for a port, a free one unless given, and waits until it listens.
 * Its output explains a failure.
 */
export async function startProcess(
  command: string,
  argumentsFor: (port: number) => string[],
  givenPort?: number,
): Promise<ServerProcess> {
  const port = givenPort ?? (await freePort());
  const child = spawn(command, argumentsFor(port), { stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  let isRunning = true;
  const keep = (text: unknown) => {
    output = `${output}${text}`.slice(-4000);
  };
  const freeze = async () => {
    child.kill('SIGSTOP');
    while (hasRunningThread(child.pid)) await new Promise(setImmediate);
  };
  const thaw = () => void child.kill('SIGCONT');
  const terminate = () => {
    child.kill();
    thaw();
  };
  child.stdout.on('data', keep);
  child.stderr.on('data', keep);
  process.once('exit', terminate);
  const ended = once(child, 'exit')
    .catch(keep)
    .finally(() => {
      isRunning = false;
      process.off('exit', terminate);
    });

  async function stop() {
    const timer = setTimeout(() => child.kill('SIGKILL'), STOP_LIMIT);
    terminate();
    await ended;
    clearTimeout(timer);
  }

  async function kill() {
    child.kill('SIGKILL');
    await ended;
  }

  const deadline = Date.now() + START_LIMIT;
  while (isRunning && Date.now() < deadline) {
    if (await isListening(port)) return { port, freeze, thaw, kill, stop };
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

/** A port of 127.0.0.1 on which nothing listens. */
export async function freePort(): Promise<number> {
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

/** A signal stops threads one by one, and until the last has stopped a server may still answer. Only Linux shows this. */
function hasRunningThread(pid: number | undefined) {
  const threads = `/proc/${pid}/task`;
  const isRunning = (thread: string) => /^State:\s+[RSD]/m.test(readFileSync(`${threads}/${thread}/status`, 'utf8'));
  return existsSync(threads) && readdirSync(threads).some(isRunning);
}

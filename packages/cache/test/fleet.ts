import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import type { Library } from './fleet-clients.js';

const script = fileURLToPath(new URL('./fleet-worker.ts', import.meta.url));
/** Where tsx finds the `paths` that lead to the sources. */
const root = fileURLToPath(new URL('../../..', import.meta.url));

/** Starts a process with a `cache` on the store at `port`. It ends with the test. */
export async function startWorker(library: Library, port: number, baseUrl: string) {
  const child = fork(script, [library, `${port}`, baseUrl], { cwd: root, execArgv: ['--import', 'tsx'] });
  const ended = once(child, 'exit');
  async function kill() {
    child.kill('SIGKILL');
    await ended;
  }
  onTestFinished(kill);
  const [greeting] = await Promise.race([once(child, 'message'), ended]);
  if (greeting !== 'ready') throw new Error(`A worker ended with code ${greeting} before it was ready`);

  /** Each as its source and body, such as `stale old`. */
  const answers: string[] = [];
  child.on('message', (answer: string) => answers.push(answer));
  return { answers, call: (callers: number) => child.send(callers), kill };
}

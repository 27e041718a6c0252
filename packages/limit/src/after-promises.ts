import { afterMessage } from './after-message.js';

/** Runs `task` once pending promises, and those that they lead to, have settled. No fake clock holds it back. */
export function afterPromises(task: () => void): void {
  // The fakes of Jest, Vitest and Sinon all carry their clock. jsdom hides the global `MessageChannel`.
  if ('clock' in process.nextTick)
    afterMessage(new (process.getBuiltinModule('node:worker_threads').MessageChannel)(), task);
  // A tick queued from a microtask waits for all the others.
  else void Promise.resolve().then(() => process.nextTick(task));
}

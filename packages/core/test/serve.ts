import { startServer } from '@scallion/testing';
import { onTestFinished } from 'vitest';

/** Starts a local server that closes when the test ends. */
export async function serve(...args: Parameters<typeof startServer>) {
  const server = await startServer(...args);
  onTestFinished(() => server.close());
  return server;
}

/** The error that a promise rejects with. */
export function rejection(promise: Promise<unknown>) {
  return promise.then(
    () => Promise.reject(new Error('Expected a rejection')),
    (error) => error,
  );
}

import { createClient, createStack } from '@scallion/core';
import { onTestFinished, vi } from 'vitest';
import { serve } from '../../core/test/serve.js';

/** A source of the tokens t1, t2 and so on. */
export function counting(extra?: object) {
  let count = 0;
  return vi.fn(async () => (extra ? { token: `t${++count}`, ...extra } : `t${++count}`));
}

/** A service that answers 401 to the tokens in `refused`, and to none at all. */
export function serveRefusing(...refused: string[]) {
  return serve((request, response) => {
    const token = request.headers.authorization?.replace('Bearer ', '');
    response.writeHead(token === undefined || refused.includes(token) ? 401 : 200, {
      'content-type': 'application/json',
    });
    response.end('{"answered":true}');
  });
}

export function clientOf(server, ...layers) {
  return createClient({ baseUrl: server.url, stack: createStack(...layers) });
}

/** The `authorization` of each request that a server got, without `Bearer`. */
export function tokensAt(server) {
  return server.requests.map(({ headers }) => headers.authorization?.replace('Bearer ', ''));
}

export function deferred() {
  const parts = {};
  const promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return { promise, ...parts };
}

/** Stops `Date`, and returns a function that moves it on. */
export function stopClock() {
  let now = Date.now();
  const spy = vi.spyOn(Date, 'now').mockImplementation(() => now);
  onTestFinished(() => spy.mockRestore());
  return (ms: number) => {
    now += ms;
  };
}

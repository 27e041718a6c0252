import { createClient, createStack } from '@scallion/core';
import { onTestFinished, vi } from 'vitest';
import { serve } from '../../core/test/serve.js';

/** Stops the clock that entries age by. Timers stay real, since the network is. */
export function stopClock() {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  return (ms) => vi.setSystemTime(Date.now() + ms);
}

/** A client on `layers`, and a service that answers `{ n, url, user }` unless `service` says otherwise. */
export async function rig(...layers) {
  const service = { requests: 0, status: 200, body: undefined, gate: undefined, headers: {}, hangups: 0 };
  const server = await serve(async (request, response) => {
    const n = ++service.requests;
    response.on('close', () => response.writableEnded || service.hangups++);
    await service.gate;
    const user = request.headers.authorization ?? request.headers['x-tenant'];
    response.writeHead(service.status, { 'content-type': 'application/json', ...service.headers });
    response.end(service.body ?? JSON.stringify({ n, url: request.url, user }));
  });
  const client = createClient({ baseUrl: server.url, stack: createStack(...layers) });
  /** Holds answers back until the function that it returns is called. */
  function hold() {
    let open;
    service.gate = new Promise((resolve) => {
      open = resolve;
    });
    return () => {
      service.gate = undefined;
      open();
    };
  }
  const arrived = (count) => vi.waitUntil(() => service.requests >= count, { timeout: 5000, interval: 5 });
  return { client, service, server, hold, arrived };
}

/** A store that answers a turn later, as one on a network does, with its contents on show. */
export function mapStore(values = new Map()) {
  const later = () => new Promise((resolve) => setImmediate(resolve));
  return {
    values,
    get: (key) => later().then(() => values.get(key)),
    set: (key, value) => later().then(() => void values.set(key, value)),
    add: (key, value) => later().then(() => !values.has(key) && Boolean(values.set(key, value))),
    delete: (key) => later().then(() => void values.delete(key)),
  };
}

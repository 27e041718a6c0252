import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { type AddressInfo, isIP } from 'node:net';
import { createClient, createStack, type UndiciAdapterSettings, undiciAdapter } from '@scallion/core';
import { onTestFinished, vi } from 'vitest';

/** A `lookup` that gives each list of addresses in turn, and the last from then on. */
export function lookupOf(...answers: string[][]) {
  return vi.fn((_hostname, _options, done) => {
    const answer = (answers.length > 1 ? answers.shift() : answers[0]) ?? [];
    const entries = answer.map((address) => ({ address, family: isIP(address) }));
    setImmediate(done, null, entries);
  });
}

/** A client with an adapter of its own, which dials `endpoint` if there is one. */
export function dialling(settings: UndiciAdapterSettings = {}, endpoint?: string) {
  const stack = createStack().use((ctx, next) => {
    ctx.request.endpoint = endpoint;
    return next();
  });
  const client = createClient({ adapter: undiciAdapter(settings), proxy: false, ...(endpoint && { stack }) });
  onTestFinished(() => client.close());
  return client;
}

/** Servers on one port of 127.0.0.1 and 127.0.0.2. By default each answers with its address. */
export async function serveTwins(
  answer: RequestListener = ({ socket }, response) => response.end(socket.localAddress),
) {
  const accepted: string[] = [];
  let port = 0;
  for (const address of ['127.0.0.1', '127.0.0.2']) {
    const server = createServer(answer).on('connection', () => accepted.push(address));
    await once(server.listen(port, address), 'listening');
    port = (server.address() as AddressInfo).port;
    onTestFinished(() => void server.close().closeAllConnections());
  }
  return { url: `http://localhost:${port}`, port, accepted };
}

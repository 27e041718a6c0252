import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export const REPORT = Buffer.alloc(1_000_000, 'report');

type Answer = [status: number, body?: unknown, headers?: OutgoingHttpHeaders];
type Route = (request: { headers: IncomingHttpHeaders; body: Buffer; isFirst: boolean }) => Answer;

const routes: Record<string, Route> = {
  'PUT /files/report.pdf': ({ body }) => [body.equals(REPORT) ? 201 : 400],
  'GET /export': () => [200, Buffer.from('7,ada\n'.repeat(100_000)), { 'content-type': 'text/csv' }],
  'POST /login': ({ body }) =>
    String(body) === 'user=ada&password=secret'
      ? [303, undefined, { location: '/me', 'set-cookie': 'session=ada' }]
      : [401],
  'GET /me': ({ headers }) => {
    const name = (headers.authorization ?? headers.cookie)?.match(/^(?:Bearer token-|session=)(\w+)$/)?.[1];
    return name ? [200, { name }] : [401];
  },
  'GET /echo': ({ headers }) => [200, { requestId: headers['x-request-id'] }],
  'POST /orders': ({ body }) => [201, { ordered: String(body) }],
  'GET /prices': ({ isFirst }) => (isFirst ? [200, { tea: 3 }] : [503]),
  'GET /users/7': () => [200, { name: 'ada' }],
};

/** Starts the service that the recipes call, for one test, and gives its URL. */
export async function startRecipeService(): Promise<string> {
  let count = 0;
  const server = createServer(async (request, response) => {
    const route = routes[`${request.method} ${request.url}`];
    const received = { headers: request.headers, isFirst: count++ === 0, body: await buffer(request) };
    const [status, body, headers] = route?.(received) ?? [404];
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    response.end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

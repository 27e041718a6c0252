import { equal, rejects } from 'node:assert/strict';
import { HttpResponse, http, passthrough } from 'msw';
import { setupServer } from 'msw/node';
import { createClient } from 'scallion';
import { pieces, startServer, text } from './server.js';

const url = await startServer();
const proxy = await startServer();
const client = createClient({ baseUrl: url });
const mock = setupServer(
  http.get(`${url}/`, () => HttpResponse.text('mock')),
  http.post(`${url}/echo`, async ({ request }) => HttpResponse.text(`mock ${await request.text()}`)),
  http.post(`${url}/through`, passthrough),
  http.get(`${url}/error`, () => HttpResponse.error()),
  http.get(`${url}/empty`, () => new HttpResponse(null, { status: 204 })),
);
equal(await text(client.get('/')), 'real GET /');

mock.listen({ onUnhandledRequest: 'error' });
equal(await text(client.get('/')), 'mock');
equal(await text(client.get('/', { proxy })), 'mock');
equal((await client.get('/empty')).status, 204);
equal(await text(client.post('/echo', { body: pieces() })), 'mock ab');
equal(await text(client.post('/through', { body: 'a' })), 'real POST /through a');
equal(await text(client.post('/through', { body: 'a', proxy })), `real POST ${url}/through a`);
await rejects(client.get('/error'), { name: 'ConnectionError' });
await rejects(client.get('/unhandled'), { name: 'ConnectionError' });

mock.close();
equal(await text(client.get('/')), 'real GET /');

import { once } from 'node:events';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { ConfigError, createClient, type UndiciAdapterSettings, undiciAdapter } from '@scallion/core';
import { Agent, MockAgent } from 'undici';
import { expect, onTestFinished, test } from 'vitest';
import { rejection, serve } from '../../../test/serve.js';

const clientWith = (settings: UndiciAdapterSettings) =>
  createClient({ adapter: undiciAdapter(settings), proxy: false });

test("socketPath takes the place of the URL's host", async () => {
  const socketPath = join(tmpdir(), `scallion-${crypto.randomUUID()}.sock`);
  const server = createServer(({ headers, url }, response) => response.end(`${headers.host}${url}`));
  await once(server.listen(socketPath), 'listening');
  onTestFinished(() => void server.close());
  expect(await text((await clientWith({ socketPath }).get('http://localhost/a')).stream)).toBe('localhost/a');
});

test.runIf(process.platform === 'linux')('connections come from localAddress', async () => {
  const { url } = await serve(({ socket }, response) => response.end(socket.remoteAddress));
  const response = await clientWith({ localAddress: '127.0.0.2' }).get(url.replace('127.0.0.1', 'localhost'));
  expect(await text(response.stream)).toBe('127.0.0.2');
});

test('a refused connection says that nothing was sent', async () => {
  const server = await serve();
  await server.close();
  expect(await rejection(clientWith({}).get(server.url))).toMatchObject({ code: 'CONNECTION', sent: false });
});

test("a user's dispatcher carries the calls, refuses `tls`, and outlives close()", async () => {
  const { url } = await serve((_request, response, { body }) => response.end(body));
  const dispatcher = new Agent();
  onTestFinished(() => dispatcher.close());
  const client = clientWith({ dispatcher });
  expect(await text((await client.post(url, { body: 'a' })).stream)).toBe('a');
  expect(await rejection(client.get(url, { tls: { minVersion: 'TLSv1.3' } }))).toBeInstanceOf(ConfigError);
  await client.close();
  expect(dispatcher.closed).toBe(false);
});

test('a MockAgent matches on headers and body', async () => {
  const dispatcher = new MockAgent();
  dispatcher.disableNetConnect();
  dispatcher
    .get('http://localhost')
    .intercept({ path: '/a', method: 'PUT', headers: { b: 'c' }, body: 'd' })
    .reply(201, 'e');
  const response = await clientWith({ dispatcher }).put('http://localhost/a', { headers: { b: 'c' }, body: 'd' });
  expect([response.status, await text(response.stream)]).toEqual([201, 'e']);
});

test.each([{ connections: 0 }, { localAddress: 'eth0' }, { h2: true }, { dispatcher: new Agent(), http2: true }])(
  'bad settings are refused at once (%#)',
  (settings) => expect(() => undiciAdapter(settings as never)).toThrow(ConfigError),
);

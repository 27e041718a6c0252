import { balance } from '@scallion/balance';
import { httpCache } from '@scallion/cache';
import { BlockedError, ConfigError, createClient, createStack, fetchAdapter, undiciAdapter } from '@scallion/core';
import { startServer, stubAdapter } from '@scallion/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { makeCertificate } from '../../core/test/certificates.js';
import { serve, times } from '../test/rig.js';

const ok = (_request, response) => response.setHeader('cache-control', 'max-age=60').end('ok');
/** The URL's own port is closed, so only a balanced request is answered. */
const baseUrl = 'http://127.0.0.1:2';
const clientOf = (endpoints, options) =>
  createClient({ baseUrl, proxy: false, stack: createStack(balance({ endpoints })), ...options });
const received = (servers) => servers.flatMap(({ requests }) => requests);

it('every replica is dialled, with the `host` of the URL, through a wrapper too', async () => {
  const { servers, endpoints } = await serve(ok, ok, ok);
  const inner = undiciAdapter();
  const client = clientOf(endpoints, { adapter: (request, call) => inner({ ...request }, call) });
  await times(30, () => client.get('/'));
  expect(servers.every(({ requests }) => requests.length > 0)).toBe(true);
  expect(new Set(received(servers).map(({ headers }) => headers.host))).toEqual(new Set(['127.0.0.1:2']));
});

describe('over TLS', () => {
  // For `localhost` and 127.0.0.1.
  const certificate = makeCertificate('replica');
  async function replicas() {
    const tell = ({ headers, socket }, response) => response.end(`${headers.host} ${socket.servername}`);
    const servers = await times(2, () => startServer(tell, { tls: certificate }));
    onTestFinished(() => Promise.all(servers.map((server) => server.close())));
    return { servers, endpoints: servers.map(({ url }) => new URL(url).host) };
  }

  it.for([false, true])("`host` and the name asked for are the URL's (offering HTTP/2: %s)", async (http2) => {
    const { servers, endpoints } = await replicas();
    const adapter = undiciAdapter({ http2 });
    const client = clientOf(endpoints, { baseUrl: 'https://localhost:2', tls: { ca: certificate.cert }, adapter });
    const texts = await times(30, async () => (await client.get('/')).text());
    expect(new Set(texts)).toEqual(new Set(['localhost:2 localhost']));
    expect(servers.every(({ requests }) => requests.length > 0)).toBe(true);
  });

  it("a certificate for the endpoint's address does not pass for the URL's name", async () => {
    const { servers, endpoints } = await replicas();
    const lookup = vi.fn((_name, _options, answer) => answer(new Error('No name is to be looked up')));
    const options = { tls: { ca: certificate.cert }, adapter: undiciAdapter({ lookup }) };
    await clientOf(endpoints, { ...options, baseUrl: 'https://localhost:2' }).get('/');
    const call = clientOf(endpoints, { ...options, baseUrl: 'https://users.test:2' }).get('/');
    await expect(call).rejects.toMatchObject({ code: 'TLS', message: expect.stringContaining('users.test') });
    expect(received(servers)).toHaveLength(1);
    expect(lookup).not.toHaveBeenCalled();
  });
});

it('a cache keeps one entry for all replicas', async () => {
  const { servers, endpoints } = await serve(ok, ok);
  const client = clientOf(endpoints, { stack: createStack(balance({ endpoints }), httpCache()) });
  for (let count = 0; count < 10; count++) await client.get('/');
  expect(received(servers)).toHaveLength(1);
});

it('POSTs that a dead replica refuses arrive once and whole, without retry', async () => {
  const { servers, endpoints } = await serve(ok, ok);
  await servers[0].close();
  const client = clientOf(endpoints);
  await times(12, (_, at) => client.post('/', { body: at % 2 ? 'whole' : new Blob(['whole']) }));
  expect(received(servers).map(({ body }) => String(body))).toEqual(Array(12).fill('whole'));
});

it('a replica that `addresses` blocks is passed over, and fails a call only where there is no other', async () => {
  const { servers, endpoints } = await serve(ok);
  const adapter = undiciAdapter({ addresses: (address) => address === '127.0.0.1' });
  const blocked = '127.0.0.2:3';
  const replicas = balance({ endpoints: [blocked, ...endpoints] });
  const client = clientOf(endpoints, { adapter, stack: createStack(replicas) });
  for (let count = 0; count < 12; count++) await client.post('/', { body: 'whole' });
  expect(received(servers)).toHaveLength(12);
  expect(replicas.states()[0].latency).toBeGreaterThanOrEqual(1000);
  await expect(clientOf([blocked], { adapter }).get('/')).rejects.toThrow(BlockedError);
});

it('a redirect stays with its replica, and one to another origin is not balanced', async () => {
  const { servers: others } = await serve(ok);
  const lead = ({ url }, response) => response.writeHead(302, { location: url === '/' ? '/on' : others[0].url }).end();
  const { servers, endpoints } = await serve(lead, lead, lead);
  const response = await clientOf(endpoints).get('/');
  expect([response.text(), response.request.endpoint]).toEqual(['ok', undefined]);
  expect(servers.map(({ requests }) => requests.length).sort()).toEqual([0, 0, 2]);
});

it('adapters that cannot dial an endpoint refuse before sending', async () => {
  const send = vi.fn();
  const dispatcher = { dispatch: send };
  const adapters = [
    fetchAdapter({ fetch: send }),
    undiciAdapter({ dispatcher }),
    undiciAdapter({ socketPath: './none' }),
  ];
  for (const adapter of adapters) {
    const error = await clientOf(['127.0.0.1:3'], { adapter })
      .get('/')
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.message).not.toMatch(/ignores/);
  }
  expect(send).not.toHaveBeenCalled();
});

it('stubs answer by the URL, and record the endpoint', async () => {
  const adapter = stubAdapter();
  adapter.on('GET', '/').reply(200);
  await clientOf(['127.0.0.1:3'], { adapter }).get('/');
  expect(adapter.requests[0].endpoint).toBe('127.0.0.1:3');
});

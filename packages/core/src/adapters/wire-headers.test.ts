import { setTimeout as sleep } from 'node:timers/promises';
import { ConnectionError, createClient, HttpHeaders, RedirectError } from '@scallion/core';
import { describe, expect, test } from 'vitest';
import { rejection, serve } from '../../test/serve.js';
import { http1Clients, http2Client, rawResponse, serveByPath } from '../../test/transports.js';

const CONTINUE = 'HTTP/1.1 100 Continue\r\n\r\n';
const DATE = 'Wed, 21 Oct 2015 07:28:00 GMT';
const redirecting = (...locations: string[]) =>
  serveByPath((path, socket) => {
    const lines = locations.map((location) => `Location: ${location}`);
    socket.write(path === '/' ? rawResponse(302, lines) : rawResponse(200, [], path));
  });

describe.each(http1Clients)('%s', (_name, client) => {
  test('a name keeps its spelling on the wire, through copies, repeats and redirects, and is read in lower case', async () => {
    const { url, heads } = await redirecting('/new');
    const twice = client.with({ headers: { 'X-API-Key': 'k', SOAPACTION: 'old' } }).use(async (ctx, next) => {
      ctx.request.headers.set('X-Layer', 'l');
      ctx.request.headers.set('x-api-key', 'k2');
      await next(ctx.fork());
      await next();
    });
    const { request } = await twice.get(url, { headers: new HttpHeaders({ SOAPAction: 'a', 'x-plain': 'p' }) });
    expect(heads).toHaveLength(4);
    for (const head of heads) {
      expect(head.match(/^(?:x-|soap).*/gim)?.sort()).toEqual([
        'SOAPAction: a',
        'X-API-Key: k2',
        'X-Layer: l',
        'x-plain: p',
      ]);
    }
    expect([...request.headers.keys()]).toEqual(expect.arrayContaining(['soapaction', 'x-api-key', 'x-layer']));
  });

  test("one call's spelling does not reach the next", async () => {
    const { url, heads } = await serveByPath((_path, socket) => socket.write(rawResponse(200)));
    const shared = client.with({ headers: { 'X-One': '1' } });
    await shared.get(url, { headers: { 'X-ONE': '1' } });
    await shared.get(url);
    expect(heads.map((head) => /x-one/i.exec(head)?.[0])).toEqual(['X-ONE', 'X-One']);
  });

  test('a single-valued header that comes twice alike is that value, and a list stays a list', async () => {
    const single = { 'content-type': 'text/plain', etag: '"a"', 'retry-after': '2', date: DATE, location: '/a, b' };
    const lines = Object.entries({ ...single, vary: 'x' }).map(([name, value]) => `${name}: ${value}`);
    const { url } = await serveByPath((_path, socket) => socket.write(rawResponse(200, [...lines, ...lines])));
    expect(Object.fromEntries((await client.get(url)).headers)).toMatchObject({ ...single, vary: 'x, x' });
  });

  test('a second content-type may add the charset, and other differing values are all shown', async () => {
    const lines = ['content-type: text/plain; charset=latin1', 'content-type: text/plain', 'etag: "a"', 'etag: "b"'];
    const { url } = await serveByPath((_path, socket) => socket.write(rawResponse(200, lines, 'é'), 'latin1'));
    const { body, headers } = await client.get(url);
    expect([body, headers.get('etag')]).toEqual(['é', '"a", "b"']);
  });

  test('a location that comes twice alike is followed, and one of two that differ is not', async () => {
    expect((await client.get((await redirecting('/new', '/new')).url)).text()).toBe('/new');
    expect((await client.get((await redirecting('/Smith, John')).url)).text()).toBe('/Smith,%20John');
    const { url, heads } = await redirecting('/a', '/b');
    const error = await rejection(client.get(url));
    expect(error).toBeInstanceOf(RedirectError);
    expect([error.message, heads.length]).toEqual([expect.stringContaining('`location` headers differ'), 1]);
  });

  test("a layer's userinfo is sent as Basic auth, as far as the origin's own redirects", async () => {
    const abroad = await serve();
    const home = await serve(({ url }, response) =>
      response.writeHead(302, { location: url === '/' ? '/next' : abroad.url }).end(),
    );
    const signedIn = client.with({ auth: { bearer: 'older' } }).use((ctx, next) => {
      Object.assign(ctx.request.url, { username: 'ann', password: 'p@ss' });
      return next();
    });
    const { via } = await signedIn.get(home.url);
    const basic = `Basic ${btoa('ann:p@ss')}`;
    const sent = [...home.requests, ...abroad.requests].map(({ headers }) => headers.authorization);
    expect(sent).toEqual([basic, basic, undefined]);
    expect(via.map(({ url }) => url.href)).toEqual([`${home.url}/`, `${home.url}/next`]);
  });
});

describe('on a connection of our own', () => {
  const client = createClient({ proxy: false });
  const body = `${CONTINUE}content-length: 1\r\ncontent-length: 1\r\n\r\n`;
  const answer = [
    CONTINUE,
    'HTTP/1.1 103 Early Hints\r\nlink: </a>\r\n\r\n',
    'HTTP/1.1 100\r\nx-note: n\r\n\r\n',
    rawResponse(201, [`Content-Length:${body.length} `], body),
  ].join('');

  test.each([1, 7, 26, 1000])(
    '100 Continue and a repeated content-length pass, in pieces of %i, and the body is untouched',
    async (size) => {
      const { url, sockets } = await serveByPath(async (_path, socket) => {
        for (let at = 0; at < answer.length; at += size) await sleep(1, socket.write(answer.slice(at, at + size)));
      });
      for (const _ of [1, 2]) {
        const seen: number[] = [];
        const response = await client.post(url, { body: 'a', onInformational: (status) => seen.push(status) });
        expect([...seen, response.status, response.text()]).toEqual([100, 103, 100, 201, body]);
        expect(response.headers.get('content-length')).toBe(String(body.length));
      }
      expect(sockets).toHaveLength(1);
    },
  );

  test('an upload goes on after 100 Continue', async () => {
    const { url } = await serveByPath((_path, socket) => {
      socket.write(CONTINUE);
      socket.on('data', (data) => String(data).endsWith('!') && socket.write(rawResponse(201)));
    });
    expect((await client.post(url, { body: new Blob(['a'.repeat(2e6), '!']) })).status).toBe(201);
  });

  test.each([
    ['lengths that differ', rawResponse(200, ['content-length: 1'], 'ab')],
    ['a head that is cut short', `${CONTINUE}HTTP/1.1 200 OK\r\nx: `],
    ['an endless head', `HTTP/1.1 200 OK\r\nx: ${'a'.repeat(100_000)}`],
  ])('%s is a ConnectionError', async (_name, bytes) => {
    const { url } = await serveByPath((_path, socket) => socket.end(bytes));
    expect(await rejection(client.get(url))).toBeInstanceOf(ConnectionError);
  });
});

test.each(http1Clients.slice(1))('%s names 100 Continue as the cause of its failure', async (_name, client) => {
  const { url } = await serveByPath((_path, socket) => socket.write(CONTINUE + rawResponse(201)));
  expect((await rejection(client.post(url))).message).toContain('100 Continue');
});

test('over HTTP/2, names go in lower case and 100 Continue passes', async () => {
  const client = await http2Client((_path, response) => {
    response.writeContinue();
    response.writeHead(201).end(response.req.rawHeaders.join());
  });
  const response = await client.post('/', { headers: { SOAPAction: 'a' } });
  expect([response.status, response.text()]).toEqual([201, expect.stringContaining('soapaction,a')]);
});

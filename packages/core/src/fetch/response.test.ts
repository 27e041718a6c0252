import { gzipSync } from 'node:zlib';
import { ConnectionError, createClient, RedirectError, TimeoutError, toFetch } from '@scallion/core';
import { describe, expect, it, vi } from 'vitest';
import { serveRaw } from '../../test/listen.js';
import { rejection, serve } from '../../test/serve.js';
import { freePort } from '../../test/server-process.js';

async function summarize(response) {
  const { status, statusText, ok, url, redirected, type, headers, body } = response;
  const head = { status, statusText, ok, url, redirected, type, cookies: headers.getSetCookie() };
  return { ...head, location: headers.get('location'), isNull: body === null, text: await response.text() };
}

const serveEndless = () =>
  serve((_request, response) => response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n'));

describe.each(['auto', true, false])('with stream: %s', (stream) => {
  const ours = toFetch(createClient(), { stream });

  it.each([
    ...[200, 204, 205, 304, 404, 500, 600, 999].map((status) => [`/${status}`, {}]),
    ['/200', { method: 'HEAD' }],
    ['/200#part', {}],
    ['/302', {}],
    ['/303', { method: 'POST', body: 'a' }],
    ['/302', { redirect: 'manual' }],
    ['/200', { redirect: 'error' }],
  ])("answers %s %j as Node's fetch does, and so do clones", async (path, init) => {
    const server = await serve((request, response) => {
      const headers = { 'set-cookie': ['a=1, 2', 'b=2'], location: '/200', 'content-encoding': 'gzip' };
      response.writeHead(Number(request.url.slice(1)), 'Own Words', headers).end(gzipSync('body'));
    });
    const expected = await summarize(await fetch(server.url + path, init));
    const response = await ours(server.url + path, init);
    expect(response).toBeInstanceOf(Response);
    expect(await summarize(response.clone().clone())).toEqual(expected);
    expect(await summarize(response)).toEqual(expected);
  });

  it('takes a status text that the constructor refuses', async () => {
    const { url } = await serveRaw((socket) => socket.end('HTTP/1.1 200 Да\r\ncontent-length: 0\r\n\r\n'));
    expect((await ours(url)).statusText).toBe((await fetch(url)).statusText);
  });

  it("rejects a redirect under redirect: 'error'", async () => {
    const server = await serve((_request, response) => response.writeHead(302, { location: '/b' }).end());
    const error = await rejection(ours(server.url, { redirect: 'error' }));
    expect([error.constructor, error.cause.constructor]).toEqual([TypeError, RedirectError]);
    expect(server.requests).toHaveLength(1);
  });

  it('frees the connection of a small body that nobody reads', async () => {
    const server = await serve((_request, response) => response.end('small'));
    for (let count = 0; count < 10; count++) await ours(server.url);
    expect(server.connections).toBeLessThanOrEqual(2);
  });

  it("fills a reader's own buffer", async () => {
    const server = await serve((_request, response) => response.end('abc'));
    const reader = (await ours(server.url)).body.getReader({ mode: 'byob' });
    expect((await reader.read(new Uint8Array(8))).value).toEqual(Uint8Array.of(97, 98, 99));
    expect((await reader.read(new Uint8Array(8))).done).toBe(true);
  });

  it("rejects with the signal's reason before, during and after the exchange", async () => {
    const reason = { why: 'mine' };
    const during = new AbortController();
    const server = await serve((request, response) => (request.url === '/' ? response.end('a') : during.abort(reason)));
    expect(await rejection(ours(server.url, { signal: AbortSignal.abort(reason) }))).toBe(reason);
    expect(server.requests).toEqual([]);
    expect(await rejection(ours(new Request(`${server.url}/hang`, { signal: during.signal })))).toBe(reason);

    const after = new AbortController();
    const response = await ours(server.url, { signal: after.signal });
    after.abort();
    expect((await rejection(response.text())).name).toBe('AbortError');
  });
});

describe('failures', () => {
  it("are a TypeError with Node's message, whose cause is the client's error", async () => {
    const url = `http://127.0.0.1:${await freePort()}`;
    const error = await rejection(toFetch(createClient())(url));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toBe((await rejection(fetch(url))).message);
    expect(error.cause).toBeInstanceOf(ConnectionError);
  });

  it("tell the client's timeout from a signal's", async () => {
    const server = await serve(() => {});
    const own = await rejection(toFetch(createClient({ timeout: 20 }))(server.url));
    expect([own.constructor, own.cause.constructor]).toEqual([TypeError, TimeoutError]);
    const signal = AbortSignal.timeout(20);
    expect(await rejection(toFetch(createClient())(server.url, { signal }))).toBe(signal.reason);
    expect(await rejection(toFetch(createClient({ signal }))(server.url))).toBe(signal.reason);
  });

  it("leave out a Request's signal where the init has null", async () => {
    const server = await serve();
    const request = new Request(server.url, { signal: AbortSignal.abort() });
    expect((await toFetch(createClient())(request, { signal: null })).status).toBe(200);
  });
});

describe.each(['auto', true])('a stream, with stream: %s,', (stream) => {
  const ours = toFetch(createClient(), { stream });

  it.each([{ 'content-type': 'text/event-stream' }, { 'content-type': 'application/json' }, { 'content-length': '6' }])(
    'gives its first piece before the last is written, under %j',
    async (headers) => {
      let finish: () => void;
      const server = await serve((_request, response) => {
        response.writeHead(200, headers).write('one');
        finish = () => response.end('two');
      });
      const pieces = [];
      for await (const piece of (await ours(server.url)).body) if (pieces.push(Buffer.from(piece)) === 1) finish();
      expect(pieces.map(String)).toEqual(['one', 'two']);
    },
  );

  it('holds the server back until it is read, and loses nothing', async () => {
    const piece = Buffer.alloc(1024 * 1024, 1);
    let written = 0;
    const server = await serve(async (_request, response) => {
      for (; written < 64; written++) await new Promise((resolve) => response.write(piece, resolve));
      response.end();
    });
    const response = await ours(server.url);
    await new Promise((resolve) => setTimeout(resolve, 300));
    expect(written).toBeLessThan(32);
    expect((await response.arrayBuffer()).byteLength).toBe(64 * piece.length);
  });

  it.each(['cancelled', 'aborted'])('frees its connection when %s during a read', async (how) => {
    const server = await serveEndless();
    const controller = new AbortController();
    const reader = (await ours(server.url, { signal: controller.signal })).body.getReader();
    await reader.read();
    const reading = reader.read().catch((error) => error);
    if (how === 'cancelled') await reader.cancel();
    else controller.abort('mine');
    expect(await reading).toEqual(how === 'cancelled' ? { done: true, value: undefined } : 'mine');
    await vi.waitFor(() => expect(server.openConnections).toBe(0), 5000);
  });

  it('fails with a TypeError when it is cut short', async () => {
    const server = await serveEndless();
    const response = await ours(server.url);
    await server.close();
    const error = await rejection(response.text());
    expect([error.constructor, error.cause.constructor]).toEqual([TypeError, ConnectionError]);
  });

  it('is held to the idle timeout, and not to the total one', async () => {
    const server = await serveEndless();
    const response = await toFetch(createClient({ timeout: { total: 1000, idle: 1200 } }), { stream })(server.url);
    expect((await rejection(response.text())).cause.phase).toBe('idle');
  });
});

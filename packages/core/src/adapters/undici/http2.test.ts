import { once } from 'node:events';
import {
  constants,
  createSecureServer,
  type IncomingHttpHeaders,
  type ServerHttp2Stream,
  type Settings,
} from 'node:http2';
import { buffer, text } from 'node:stream/consumers';
import { ConfigError, ConnectionError, createClient, undiciAdapter } from '@scallion/core';
import { expect, test, vi } from 'vitest';
import { makeCertificate } from '../../../test/certificates.js';
import { listen } from '../../../test/listen.js';
import { rejection, serve } from '../../../test/serve.js';

const tls = makeCertificate('server');
const clientOf = (baseUrl: string) =>
  createClient({ baseUrl, adapter: undiciAdapter({ http2: true }), tls: { ca: tls.cert }, proxy: false });

async function start(
  answer: (stream: ServerHttp2Stream, headers: IncomingHttpHeaders) => unknown,
  settings: Settings = {},
) {
  const server = createSecureServer({ ...tls, settings }).on('stream', (stream, headers) => {
    stream.on('error', () => {});
    answer(stream, headers);
  });
  const { url, sockets } = await listen(server, 'https');
  return { client: clientOf(url), sockets };
}

function echo(stream: ServerHttp2Stream) {
  stream.respond();
  stream.pipe(stream);
}

async function* pieces() {
  yield 'a';
  yield 'b';
}

test('GETs, POSTs and streamed uploads run at once on one connection', async () => {
  const held: ServerHttp2Stream[] = [];
  const { client, sockets } = await start((stream) => held.push(stream) === 4 && held.forEach(echo));
  const bodies = ['é', pieces(), pieces()];
  const responses = await Promise.all([client.get('/'), ...bodies.map((body) => client.post('/', { body }))]);
  expect(responses.map(({ bytes }) => Buffer.from(bytes).toString())).toEqual(['', 'é', 'ab', 'ab']);
  expect(sockets).toHaveLength(1);
  await client.close();
  await vi.waitFor(() => expect(sockets[0]?.destroyed).toBe(true));
});

test('a large body goes both ways', async () => {
  const { client } = await start(echo);
  const body = Buffer.alloc(12_000_000, 'abc');
  expect(body.equals((await client.post('/', { body })).bytes)).toBe(true);
});

test('an aborted upload is cancelled, not ended, and the connection lives on', async () => {
  const abort = new AbortController();
  const codes: number[] = [];
  const { client, sockets } = await start((stream, headers) => {
    if (headers[':method'] === 'GET') return echo(stream);
    stream.on('data', () => abort.abort());
    stream.on('aborted', () => codes.push(stream.rstCode));
  });
  async function* body() {
    yield 'part';
    await once(abort.signal, 'abort');
  }
  expect((await rejection(client.post('/', { body: body(), signal: abort.signal }))).code).toBe('ABORTED');
  await vi.waitFor(() => expect(codes).toEqual([constants.NGHTTP2_CANCEL]));
  expect((await client.get('/')).status).toBe(200);
  expect(sockets).toHaveLength(1);
});

test('an answer that comes before the upload ends is delivered', async () => {
  const { client } = await start((stream) => {
    stream.respond({ ':status': 413 });
    stream.end('too much');
  });
  async function* endless() {
    for (;;) yield Buffer.alloc(65_536);
  }
  expect((await client.post('/', { body: endless() })).status).toBe(413);
});

test('after GOAWAY, a POST under way finishes and the next call opens a new connection', async () => {
  const { client, sockets } = await start((stream) => {
    stream.session?.goaway(0, stream.id);
    setTimeout(echo, 30, stream);
  });
  for (const body of ['one', 'two']) expect(await text((await client.post('/', { body })).stream)).toBe(body);
  expect(sockets).toHaveLength(2);
});

test('each POST arrives once at a server that limits streams and retires its connections', async () => {
  let seen = 0;
  const answer = (stream: ServerHttp2Stream) => {
    echo(stream);
    if (++seen % 20 === 0) stream.session?.close();
  };
  const { client } = await start(answer, { maxConcurrentStreams: 3 });
  await Promise.all(Array.from({ length: 50 }, () => client.post('/', { body: 'a' })));
  expect(seen).toBe(50);
});

test('a POST whose stream is refused is sent again', async () => {
  let seen = 0;
  const { client } = await start((stream) => (seen++ ? echo(stream) : stream.close(constants.NGHTTP2_REFUSED_STREAM)));
  expect(await text((await client.post('/', { body: 'again' })).stream)).toBe('again');
});

test.each<[string, (stream: ServerHttp2Stream) => void]>([
  ['a reset without an error code', (stream) => stream.destroy()],
  ['a reset with one', (stream) => stream.destroy(new Error('broken'))],
  ['a dropped session', (stream) => stream.session?.destroy()],
])('%s is never a short body', async (_name, cut) => {
  const { client } = await start((stream) => {
    stream.respond();
    stream.write('part', () => setTimeout(cut, 10, stream));
  });
  expect(await rejection(client.get('/'))).toBeInstanceOf(ConnectionError);
  const streamed = client.get('/', { stream: true }).then(({ stream }) => text(stream));
  expect(await rejection(streamed)).toBeInstanceOf(ConnectionError);
});

test('a slow reader gets all of a body that ends in trailers', async () => {
  const { client } = await start((stream) => {
    stream.respond({}, { waitForTrailers: true });
    stream.on('wantTrailers', () => stream.sendTrailers({ done: 'yes' })).end(Buffer.alloc(600_000));
  });
  const { stream } = await client.get('/', { stream: true });
  await new Promise((resolve) => setTimeout(resolve, 100));
  expect((await buffer(stream)).length).toBe(600_000);
});

test('1xx responses are reported, and pseudo-headers are not', async () => {
  const { client } = await start((stream) => {
    stream.additionalHeaders({ ':status': 103, link: '</a>' });
    stream.respond({ ':status': 204 });
  });
  const seen: unknown[] = [];
  const response = await client.get('/', { onInformational: (status, headers) => seen.push(status, [...headers]) });
  expect([response.status, ...seen]).toEqual([204, 103, [['link', '</a>']]]);
});

test.each([{ te: 'gzip' }, { 'content-length': '9' }])(
  '%o is refused, and the connection lives on',
  async (headers) => {
    const { client, sockets } = await start(echo);
    expect(await rejection(client.post('/', { headers, body: 'a' }))).toBeInstanceOf(ConfigError);
    expect((await client.get('/')).status).toBe(200);
    expect(sockets).toHaveLength(1);
  },
);

test('a server without HTTP/2 gets HTTP/1.1, on as many connections as it needs', async () => {
  const held: (() => void)[] = [];
  const server = await serve(
    (request, response) => {
      if (held.push(() => response.end(request.httpVersion)) === 3) for (const answer of held) answer();
    },
    { tls },
  );
  const client = clientOf(server.url);
  const versions = [1, 2, 3].map(async () => text((await client.get('/')).stream));
  expect(await Promise.all(versions)).toEqual(['1.1', '1.1', '1.1']);
});

import { awsSigV4, bearer, cookies } from '@scallion/auth';
import { balance } from '@scallion/balance';
import { createClient, createStack } from '@scallion/core';
import { limit } from '@scallion/limit';
import { retry } from '@scallion/retry';
import { startServer } from '@scallion/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const FILE = 'abc';
const HOUR = 3_600_000;

/** Serves one byte of the file a request, and stalls. `reply` may give another status, or more headers. */
async function serveBytes(stack, reply = (_headers, _index) => ({})) {
  const seen = [];
  const open = new Set();
  const server = await startServer((request, response) => {
    if (request.url === '/other') return void response.end('other');
    const from = Number(/\d+/.exec(request.headers.range)?.[0] ?? 0);
    const { status, headers } = reply(request.headers, seen.push({ ...request.headers, at: performance.now() }) - 1);
    if (status) return void response.writeHead(status).end();
    const range = from > 0 && { 'content-range': `bytes ${from}-2/3` };
    response.writeHead(range ? 206 : 200, { etag: '"1"', 'content-length': 3 - from, ...range, ...headers });
    if (from === 2) return void response.end(FILE[from]);
    open.add(response);
    response.write(FILE[from]);
  });
  onTestFinished(() => server.close());
  const client = createClient({ baseUrl: server.url, stack: stack(server) });
  async function download(beforeCut = () => {}, options = {}) {
    let text = '';
    for await (const chunk of (await client.get('/', { stream: true, ...options })).stream) {
      text += Buffer.from(chunk);
      beforeCut();
      for (const response of open) response.destroy();
    }
    return text;
  }
  return { client, server, seen, download };
}

function movableDate() {
  const real = Date.now;
  let ahead = 0;
  const spy = vi.spyOn(Date, 'now').mockImplementation(() => real() + ahead);
  onTestFinished(() => spy.mockRestore());
  return () => {
    ahead += 2 * HOUR;
  };
}

describe.for(['inside', 'outside'])('a resumed request, with a layer %s retry,', (side) => {
  const beside = (layer, settings = {}) => {
    const resuming = retry({ resume: true, delay: () => 0, ...settings });
    return side === 'inside' ? createStack(resuming, layer) : createStack(layer, resuming);
  };

  test('gets a new token where the last has expired', async () => {
    let count = 0;
    const token = () => ({ token: `t${++count}`, expiresIn: HOUR });
    const { download, seen } = await serveBytes(() => beside(bearer({ token })));
    expect(await download(movableDate())).toBe(FILE);
    expect(seen.map(({ authorization }) => authorization)).toEqual(['Bearer t1', 'Bearer t2', 'Bearer t3']);
  });

  test.for([
    [[1], FILE, 't1 t1 t2 t2'],
    [[1, 2], expect.stringContaining('answered 401'), 't1 t1 t2'],
  ])('is replayed once after a 401 (to %j)', async ([refused, result, tokens]) => {
    let count = 0;
    const stack = () => beside(bearer({ token: () => `t${++count}` }));
    const { download, seen } = await serveBytes(stack, (_, index) => (refused.includes(index) ? { status: 401 } : {}));
    expect(await download().catch(String)).toEqual(result);
    expect(seen.map(({ authorization }) => authorization.slice(7)).join(' ')).toBe(tokens);
  });

  test('is signed afresh, with a key that has not expired', async () => {
    let count = 0;
    const credentials = () => ({ accessKeyId: `K${++count}`, secretAccessKey: 's', expiration: Date.now() + HOUR });
    const { download, seen } = await serveBytes(() => beside(awsSigV4({ region: 'r', service: 's3', credentials })));
    expect(await download(movableDate())).toBe(FILE);
    expect(seen.map(({ authorization }) => /Credential=(\w+)/.exec(authorization)[1])).toEqual(['K1', 'K2', 'K3']);
    expect(new Set(seen.map((headers) => headers['x-amz-date'])).size).toBe(3);
    expect(seen[1].authorization).toContain('if-range;range;');
  });

  test('carries the cookies that the parts before it have set', async () => {
    let cookie = 'part=none';
    const jar = { getCookieString: () => cookie, setCookie: (line) => (cookie = line) };
    const reply = (_, index) => ({ headers: { 'set-cookie': `part=${index}` } });
    const { download, seen } = await serveBytes(() => beside(cookies({ jar })), reply);
    expect(await download()).toBe(FILE);
    expect(seen.map((headers) => headers.cookie)).toEqual(['part=none', 'part=0', 'part=1']);
  });

  test('is steered like any other', async () => {
    const second = await startServer((_request, response) => {
      response.writeHead(206, { etag: '"1"', 'content-range': 'bytes 1-2/3' }).end('bc');
    });
    onTestFinished(() => second.close());
    let endpoints;
    const replicas = balance({ endpoints: () => endpoints, refresh: 1 });
    const { download, server } = await serveBytes(() => beside(replicas, { delay: () => moved.then(() => 0) }));
    endpoints = [new URL(server.url).host];
    const { promise: hasBegun, resolve: begin } = deferred();
    const moved = hasBegun.then(() => {
      endpoints = [new URL(second.url).host];
      return vi.waitFor(() => expect(replicas.states().map(({ endpoint }) => endpoint)).toEqual(endpoints), 4000);
    });
    expect(await download(begin)).toBe(FILE);
    expect([server.requests.length, second.requests.length]).toEqual([1, 1]);
  });

  test.for([
    ['a rate', { rate: { calls: 1, per: 100 } }, {}],
    ["the server's quota", { fromServer: true }, { 'ratelimit-remaining': 0, 'ratelimit-reset': '0.1' }],
  ])('keeps to %s, and keeps its slot meanwhile', async ([, settings, headers]) => {
    const stack = () => beside(limit({ concurrency: 1, ...settings }));
    const { client, server, download, seen } = await serveBytes(stack, () => ({ headers }));
    const startedAt = performance.now();
    const [text] = await Promise.all([download(), client.get('/other')]);
    expect(text).toBe(FILE);
    expect(server.requests.map(({ url }) => url)).toEqual(['/', '/', '/', '/other']);
    expect(seen[2].at - startedAt).toBeGreaterThanOrEqual(199);
  });

  test('gives its slot back when it is aborted while it waits for the rate', async () => {
    const controller = new AbortController();
    const onRetry = () => void setTimeout(() => controller.abort(), 20);
    const limiting = limit({ concurrency: 1, maxWaiting: 0, fromServer: true });
    const headers = { 'ratelimit-remaining': 0, 'ratelimit-reset': 60 };
    const { client, download, seen } = await serveBytes(
      () => beside(limiting, { onRetry }),
      () => ({ headers }),
    );
    await expect(download(undefined, { signal: controller.signal })).rejects.toMatchObject({ code: 'ABORTED' });
    expect(seen).toHaveLength(1);
    const real = performance.now.bind(performance);
    const spy = vi.spyOn(performance, 'now').mockImplementation(() => real() + HOUR);
    onTestFinished(() => spy.mockRestore());
    const results = await vi.waitFor(async () => {
      const both = await Promise.all([client.safe.get('/other'), client.safe.get('/other')]);
      expect(both[0].ok).toBe(true);
      return both;
    }, 4000);
    expect(results[1].error.code).toBe('LIMIT');
  });
});

function deferred() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}

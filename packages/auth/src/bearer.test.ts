import { Readable } from 'node:stream';
import { inspect } from 'node:util';
import { ConfigError, createClient, createStack } from '@scallion/core';
import { paginate } from '@scallion/paginate';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { rejection, serve } from '../../core/test/serve.js';
import { clientOf, counting, deferred, serveRefusing, stopClock, tokensAt } from '../test/service.js';
import { bearer, TokenError } from './index.js';

const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));

describe('keeping a token', () => {
  it('asks once for any number of calls, and not before the first', async () => {
    const [server, token] = [await serveRefusing(), counting()];
    const client = clientOf(server, bearer({ token }));
    expect(token).not.toHaveBeenCalled();
    await times(20, () => client.get('/'));
    await client.get('/');
    expect(server.requests.map(({ headers }) => headers.authorization)).toEqual(Array(21).fill('Bearer t1'));
  });

  it.each([
    () => ({ expiresIn: 5000 }),
    () => ({ expiresAt: Date.now() + 5000 }),
    () => ({ expiresAt: new Date(Date.now() + 5000), expiresIn: 9000 }),
  ])('keeps a token until it expires: %s', async (lifetime) => {
    const [server, pass] = [await serveRefusing(), stopClock()];
    const client = clientOf(server, bearer({ token: counting(lifetime()) }));
    for (const ms of [0, 4999, 0, 1]) {
      pass(ms);
      await client.get('/');
    }
    expect(tokensAt(server)).toEqual(['t1', 't1', 't1', 't2']);
  });

  it('uses a token that has expired on arrival for the calls that waited for it', async () => {
    const server = await serveRefusing();
    const client = clientOf(server, bearer({ token: counting({ expiresIn: 0 }) }));
    await times(2, () => client.get('/'));
    await client.get('/');
    expect(tokensAt(server)).toEqual(['t1', 't1', 't2']);
  });

  it('reaches the inner layers without waiting once it has a token', async () => {
    const inner = vi.fn((_ctx, next) => next());
    const client = clientOf(await serveRefusing(), bearer({ token: () => 't' }), inner);
    await client.get('/');
    const call = client.get('/');
    expect(inner).toHaveBeenCalledTimes(2);
    await call;
  });

  it("stands aside for a call's own authorization", async () => {
    const [server, token] = [await serveRefusing('own'), counting()];
    const { status } = await clientOf(server, bearer({ token })).get('/', { auth: { bearer: 'own' } });
    expect([status, tokensAt(server), token.mock.calls]).toEqual([401, ['own'], []]);
  });
});

describe('a 401', () => {
  it('causes one refresh however many calls get it, and each is replayed', async () => {
    const [server, token] = [await serveRefusing('t1'), counting()];
    const client = clientOf(server, bearer({ token }));
    const statuses = await times(50, async () => (await client.get('/')).status);
    expect([statuses, token.mock.calls.length, server.requests.length]).toEqual([Array(50).fill(200), 2, 100]);
  });

  it.each([
    ['a new token', () => counting()],
    ['the same text', () => vi.fn(() => 'same')],
  ])('that comes late causes no refresh, where the last one gave %s', async (_what, source) => {
    const [late, seen, token] = [deferred(), new Set(), source()];
    const server = await serve(async ({ url }, response) => {
      if (seen.has(url)) return response.end();
      seen.add(url);
      if (url === '/late') await late.promise;
      response.writeHead(401).end();
    });
    const client = clientOf(server, bearer({ token }));
    const slow = client.get('/late');
    await client.get('/soon');
    late.resolve();
    expect([(await slow).status, token.mock.calls.length]).toEqual([200, 2]);
  });

  it('is handed back after one replay, and costs each later call one refresh', async () => {
    const server = await serve((_request, response) => response.writeHead(401).end());
    const client = clientOf(server, bearer({ token: counting() }));
    expect(await client.get('/')).toMatchObject({ status: 401, attempts: 2 });
    await client.get('/');
    expect(tokensAt(server)).toEqual(['t1', 't2', 't2', 't3']);
  });

  it.each([['text'], [Buffer.from('text')], [() => Readable.from(['te', 'xt'])]])(
    'has a POST replayed whole, untouched by inner layers: %s',
    async (body) => {
      const server = await serveRefusing('t1');
      const mark = (ctx, next) => {
        ctx.request.headers.append('x-mark', 'once');
        return next();
      };
      await clientOf(server, bearer({ token: counting() }), mark).post('/', { body });
      expect(server.requests.map((got) => `${got.body} ${got.headers['x-mark']}`)).toEqual(['text once', 'text once']);
    },
  );

  it('is handed back where the body is a stream, and still drops the token', async () => {
    const server = await serveRefusing('t1');
    const client = clientOf(server, bearer({ token: counting() }));
    expect((await client.put('/', { body: Readable.from(['x']) })).status).toBe(401);
    await client.get('/');
    expect(tokensAt(server)).toEqual(['t1', 't2']);
  });

  it.each([
    [303, ['POST /', 'GET /next']],
    [307, ['POST /', 'POST /next', 'POST /', 'POST /next']],
  ])('after a %i has a POST replayed only if it was not acted on', async (status, expected) => {
    const server = await serve(({ url }, response) =>
      response.writeHead(url === '/' ? status : 401, { location: '/next' }).end(),
    );
    await clientOf(server, bearer({ token: counting() })).post('/', { body: 'x' });
    expect(server.requests.map(({ method, url }) => `${method} ${url}`)).toEqual(expected);
  });

  it('that is streamed is cancelled before the refresh', async () => {
    const closed = deferred();
    const server = await serve(({ headers }, response) => {
      if (headers.authorization === 'Bearer new') return response.end('fine');
      response
        .on('close', () => closed.resolve('new'))
        .writeHead(401)
        .write('endless');
    });
    const token = vi.fn(() => closed.promise).mockResolvedValueOnce('old');
    const { stream } = await clientOf(server, bearer({ token })).get('/', { stream: true, streamStatuses: () => true });
    expect(String(Buffer.concat(await Readable.from(stream).toArray()))).toBe('fine');
  });

  it("is seen under a layer's own kind of error", async () => {
    const strict = async (ctx, next) => {
      await next();
      if (!ctx.response.ok) throw new Error('mine');
    };
    const client = clientOf(await serveRefusing('t1'), bearer({ token: counting() }), strict);
    expect((await client.get('/')).status).toBe(200);
  });

  it('is the only status that causes a refresh', async () => {
    const server = await serve((_request, response) => response.writeHead(403).end());
    const client = clientOf(server, bearer({ token: counting() }));
    await client.get('/');
    await client.get('/');
    expect(tokensAt(server)).toEqual(['t1', 't1']);
  });
});

describe('a refresh that fails', () => {
  it('reaches every waiter as an error of its own, and is not remembered', async () => {
    const cause = new Error('vault is sealed');
    const token = vi.fn(async () => 'good').mockRejectedValueOnce(cause);
    const client = clientOf(await serveRefusing(), bearer({ token }));
    const errors = await times(3, (index) => rejection(client.get(`/${index}`)));
    for (const [index, error] of errors.entries()) {
      expect(error).toBeInstanceOf(TokenError);
      expect(error).toMatchObject({ code: 'TOKEN', reason: 'failed', cause, response: undefined });
      expect(error.message).toMatch(new RegExp(`/${index}\\)$`));
    }
    expect([(await client.get('/')).status, token.mock.calls.length]).toEqual([200, 2]);
  });

  it('ends at its timeout, and its late answer is ignored', async () => {
    const [server, late] = [await serveRefusing(), deferred()];
    const token = vi.fn(async () => 'good').mockReturnValueOnce(late.promise);
    const client = clientOf(server, bearer({ token, timeout: 50 }));
    expect(await rejection(client.get('/'))).toMatchObject({ code: 'TOKEN', reason: 'timeout' });
    expect(token.mock.calls[0][0].signal.aborted).toBe(true);
    await client.get('/');
    late.resolve('late');
    await client.get('/');
    await client.get('/');
    expect(tokensAt(server)).toEqual(['good', 'good', 'good']);
  });

  it("leaves each waiter its own deadline and signal, and the others' token", async () => {
    const [answer, controller] = [deferred(), new AbortController()];
    const token = vi.fn(() => answer.promise);
    const client = clientOf(await serveRefusing(), bearer({ token }));
    const aborted = rejection(client.get('/', { signal: controller.signal }));
    const patient = client.get('/');
    controller.abort();
    expect((await aborted).code).toBe('ABORTED');
    expect((await rejection(client.get('/', { timeout: 20 }))).code).toBe('TIMEOUT');
    answer.resolve('good');
    expect([(await patient).status, token.mock.calls.length]).toEqual([200, 1]);
  });

  it('goes on once nobody waits, so that a slow source gets there', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const token = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 1500, 'slow')));
    const client = clientOf(await serveRefusing(), bearer({ token }));
    const call = rejection(client.get('/', { timeout: 100 }));
    await vi.advanceTimersByTimeAsync(5000);
    expect((await call).code).toBe('TIMEOUT');
    vi.useRealTimers();
    expect((await client.get('/')).status).toBe(200);
    expect(token.mock.calls.map(([{ signal }]) => signal.aborted)).toEqual([false]);
  });

  it('times out, and does not recurse, where the source calls through its own layer', async () => {
    const token = vi.fn(async () => (await client.get('/login')).text());
    const client = clientOf(await serveRefusing(), bearer({ token, timeout: 50 }));
    expect([(await rejection(client.get('/'))).reason, token.mock.calls.length]).toEqual(['timeout', 1]);
  });

  it.each([
    ['hush\n', 'cannot go in a header'],
    ['Bearer hush', 'cannot go in a header'],
    ['hush€', 'cannot go in a header'],
    ['', 'empty'],
    [undefined, 'must return a string'],
    [{ access_token: 'hush' }, 'must return a string'],
    [{ token: 'hush', expiresIn: '60' }, 'expiresIn'],
    [{ token: 'hush', expiresAt: new Date(Number.NaN) }, 'expiresAt'],
    [{ token: 'hush', expiresAt: 1_900_000_000 }, 'looks like seconds'],
  ])('names what is wrong with %j, without quoting it', async (issued, why) => {
    const server = await serveRefusing();
    const error = await rejection(clientOf(server, bearer({ token: () => issued })).get('/'));
    expect(error).toMatchObject({ code: 'TOKEN', reason: 'invalid', message: expect.stringContaining(why) });
    expect(inspect(error) + JSON.stringify(error)).not.toContain('hush');
    expect(server.requests).toEqual([]);
  });
});

describe('where the token goes', () => {
  it('goes to the home origin only', async () => {
    const [home, other, token] = [await serveRefusing(), await serveRefusing(), counting()];
    await clientOf(home, bearer({ token })).get(other.url);
    expect([tokensAt(other), token.mock.calls]).toEqual([[undefined], []]);
  });

  it('follows the home of each call, unless `origins` pins it', async () => {
    const [home, other] = [await serveRefusing(), await serveRefusing()];
    for (const origins of [undefined, [home.url]]) {
      const layer = bearer({ token: () => 't', origins });
      await clientOf(other, layer).get('/');
      await clientOf(home, layer).get('/', { baseUrl: other.url });
      await createClient({ stack: createStack(layer) }).get(other.url);
    }
    expect(tokensAt(other)).toEqual(['t', 't', 't', undefined, undefined, undefined]);
  });

  it('goes to each listed origin', async () => {
    const [home, other] = [await serveRefusing(), await serveRefusing()];
    await clientOf(home, bearer({ token: () => 't', origins: [new URL(other.url)] })).get(other.url);
    expect(tokensAt(other)).toEqual(['t']);
  });

  it.each([true, false])('follows next-page links until they leave the origin (base URL: %s)', async (hasBase) => {
    const page = (response, next) => response.writeHead(200, { link: `<${next}>; rel="next"` }).end();
    const home = await serve(({ url }, response) =>
      url === '/4' ? response.writeHead(401).end() : page(response, url === '/1' ? '/2' : `${other.url}/3`),
    );
    const other = await serve((_request, response) => page(response, `${home.url}/4`));
    const token = counting();
    const client = createClient({ baseUrl: hasBase ? home.url : undefined, stack: createStack(bearer({ token })) });
    await rejection(Readable.from(paginate(client, { url: `${home.url}/1` }, { items: () => [1] })).toArray());
    expect([tokensAt(home), tokensAt(other)]).toEqual([['t1', 't1', undefined], [undefined]]);
    expect(token).toHaveBeenCalledTimes(1);
  });
});

it.each([
  [{ token: 'hush' }, 'token'],
  [{ origins: ['api.example'] }, 'origins'],
  [{ origins: ['https://api.example/v1'] }, 'origins'],
  [{ origins: ['https://*.example'] }, 'origins'],
  [{ origins: ['https://a:hush@api.example'] }, 'origins'],
  [{ origins: [] }, 'origins'],
  [{ timeout: 0 }, 'timeout'],
  [{ origin: 'https://api.example' }, 'origin'],
])('refuses the settings %j', (settings, name) => {
  const make = () => bearer({ token: () => 't', ...settings });
  expect(make).toThrow(ConfigError);
  expect(make).toThrow(name);
  expect(make).not.toThrow('hush');
});

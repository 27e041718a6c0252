import { before, codec, createStack, redirects } from '@scallion/core';
import { describe, expect, it } from 'vitest';
import { reply, setUp } from '../../test/http-origin.js';

const echo =
  (name, cacheControl = 'max-age=60', headers = {}) =>
  (request) =>
    reply(cacheControl, headers, request.headers[name] ?? 'nobody');

describe('credentials', () => {
  it.each([
    ['authorization', {}],
    ['authorization', { vary: 'authorization' }],
    ['cookie', {}],
    ['x-api-key', {}],
    ['x-tenant', {}],
  ])('in %s keep users apart, with %o', async (name, vary) => {
    const { client } = await setUp([echo(name, 'max-age=60, public', vary)]);
    const me = async (value) => {
      const { body, source } = await client.get('/me', { headers: { [name]: value }, secrets: ['x-tenant'] });
      return `${body} ${source}`;
    };
    const answers = [await me('a'), await me('b'), await me(undefined), await me('a'), await me('b')];
    expect(answers).toEqual(['a network', 'b network', 'nobody network', 'a cache', 'b cache']);
  });

  it('that an inner layer sets keep the response from being stored or shared', async () => {
    const { clientOf, layer, events } = await setUp([echo('authorization', 'max-age=60, public')]);
    const token = async (ctx, next) => {
      ctx.request.headers.set('authorization', ctx.options.context);
      await next();
    };
    const me = async (context) => (await client.get('/me', { context })).body;
    const client = clientOf(layer, token);
    expect([...(await Promise.all([me('a'), me('b')])), await me('c')]).toEqual(['a', 'b', 'c']);
    expect(events).toContainEqual(
      expect.objectContaining({ reason: 'an inner layer changed the header "authorization"' }),
    );
  });

  it.each([
    [true, 'max-age=60', 'network'],
    [true, 's-maxage=60', 'cache'],
    [true, 'max-age=60, must-revalidate', 'cache'],
    [false, 'max-age=60', 'cache'],
  ])('with shared: %s and %s, leave the second call to the %s', async (shared, cacheControl, expected) => {
    const { source } = await setUp([reply(cacheControl)], { shared });
    await source({ auth: { bearer: 'a' } });
    expect(await source({ auth: { bearer: 'a' } })).toBe(expected);
  });

  it('in ignoreHeaders do not count', async () => {
    const { source } = await setUp([reply('max-age=60')], { ignoreHeaders: ['X-Signature'] });
    await source({ headers: { 'x-signature': '1' } });
    expect(await source({ headers: { 'x-signature': '2' } })).toBe('cache');
  });
});

describe('vary', () => {
  it.each([
    ['x-mode', undefined, undefined, 'cache'],
    ['x-mode', 'a', undefined, 'network'],
    ['x-mode', '', undefined, 'network'],
    ['x-mode', 'a', 'A', 'network'],
    ['x-mode', 'a,b', 'a , b', 'cache'],
    ['x-mode', '"a,b"', '"a, b"', 'network'],
    ['accept-language', 'en, fr;q=0.50', 'FR; q=0.5,en', 'cache'],
    ['accept-language', 'en, fr;q=0.5', 'en;q=0.5, fr', 'network'],
    ['accept-language', 'de, en', 'fr;q=0.5, de', 'cache'],
    ['accept-language', 'de', 'fr, de;q=0.5', 'network'],
    ['accept-language', 'fr', 'de', 'network'],
  ])('by %s, for a German response to %j, leaves %j to the %s', async (name, first, second, expected) => {
    const { source } = await setUp([reply('max-age=60', { vary: name.toUpperCase(), 'content-language': 'de' })]);
    await source({ headers: { [name]: first, 'x-other': '1' } });
    expect(await source({ headers: { [name]: second, 'x-other': '2' } })).toBe(expected);
  });

  it('keeps variants side by side, also where they were asked for at once', async () => {
    const { client, requests } = await setUp([echo('x-mode', 'max-age=60', { vary: 'x-mode' })]);
    const both = () =>
      Promise.all(['a', 'b'].map(async (mode) => (await client.get('/', { headers: { 'x-mode': mode } })).body));
    expect([...(await both()), ...(await both())]).toEqual(['a', 'b', 'a', 'b']);
    expect(requests).toHaveLength(2);
  });

  it('by a header that an inner layer sets keeps the response from being stored', async () => {
    const { clientOf, layer } = await setUp([reply('max-age=60', { vary: 'x-mode' }), reply('max-age=60')]);
    const client = clientOf(
      layer,
      before('mode', (request) => request.headers.set('x-mode', 'a')),
    );
    const sources = [await client.get('/'), await client.get('/'), await client.get('/')].map(({ source }) => source);
    expect(sources).toEqual(['network', 'network', 'cache']);
  });
});

describe('an entry', () => {
  it('is for one query', async () => {
    const { client, requests } = await setUp([({ url }) => reply('max-age=60', {}, url)]);
    for (const url of ['/?a=1', '/?a=2', '/?a=1', '/?a=2']) expect((await client.get(url)).body).toBe(url);
    expect(requests).toHaveLength(2);
  });

  it('does not change with the results that were made from it', async () => {
    const { clientOf, layer } = await setUp([reply('max-age=60', {}, 'a,b')]);
    const client = clientOf(codec({ name: 'csv', types: ['text/plain'], decode: (r) => r.text().split(',') }), layer);
    for (const source of ['network', 'cache', 'cache']) {
      const response = await client.get('/');
      expect([response.source, response.body, response.headers.has('x-mine')]).toEqual([source, ['a', 'b'], false]);
      response.body.pop();
      response.bytes.fill(0);
      response.headers.set('x-mine', '1');
    }
  });

  it('is not made of a stream, but answers a call for one', async () => {
    const { client, source } = await setUp([reply('max-age=60')]);
    const streamed = async () => {
      const chunks = [];
      const response = await client.get('/', { onBody: (chunk) => chunks.push(Buffer.from(chunk)) });
      return `${Buffer.concat(chunks)} ${response.source}`;
    };
    expect([await streamed(), await source(), await streamed()]).toEqual(['one network', 'network', 'one cache']);
  });

  it('is neither made nor used for a GET with a body', async () => {
    const { source } = await setUp([reply('max-age=60')]);
    expect([await source({ body: 'a' }), await source(), await source({ body: 'a' })]).not.toContain('cache');
  });
});

describe('a redirect', () => {
  const moved = ({ url }) =>
    url === '/' ? { ...reply('max-age=60', { location: '/new' }), status: 301 } : reply('max-age=60', {}, 'new');

  it('does not have its target stored under the first URL', async () => {
    const { source } = await setUp([moved]);
    expect([await source(), await source()]).toEqual(['network', 'network']);
  });

  it('that was handed back does not answer a call that follows redirects', async () => {
    const { client, source } = await setUp([moved]);
    expect([await source({ redirects: false }), await source({ redirects: false })]).toEqual(['network', 'cache']);
    expect((await client.get('/')).body).toBe('new');
  });

  it('is stored hop by hop where redirects() is outside', async () => {
    const { clientOf, layer, requests } = await setUp([moved]);
    const client = clientOf(redirects(), layer);
    await client.get('/');
    const hit = await client.get('/');
    expect([hit.body, hit.url.pathname, requests.length]).toEqual(['new', '/new', 2]);
  });
});

it('refuses a stack with a decoder inside it', async () => {
  const { layer } = await setUp([{}]);
  expect(() => createStack(layer, codec({ name: 'csv', types: ['text/csv'] }))).toThrow(/csv/);
});

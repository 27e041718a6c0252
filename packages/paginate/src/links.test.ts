import { cache, dedupe, memoryStore } from '@scallion/cache';
import { before, createClient, createStack } from '@scallion/core';
import { json } from '@scallion/json';
import { byLink, paginate } from '@scallion/paginate';
import { stubAdapter } from '@scallion/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drain, next, service } from '../test/service.js';

const linking = (link, options) =>
  service((url) => (url.pathname === '/v1/first' ? { body: [1], link } : { body: [2] }), options);

describe('the Link header', () => {
  test.each([
    ['</a,b;c?d=1,2;3>; rel=next', '/a,b;c?d=1,2;3'],
    ['</x>; title="a, </y>; rel=next \\" z"; rel=prev, <b>; REL = "Last NEXT"', '/v1/b'],
    ['</x>; rel=prev; rel=next', undefined],
    ['</x>; rel=next-archive', undefined],
    [', </x>; crossorigin,, </a>; nopush; rel=next;', '/a'],
    [['</x>; rel=prev', "</a>; rel='next'"], '/a'],
    ['</x>; rel=next; anchor="/other", </y>; rel=next; anchor="#part", </a>; rel=next; anchor="first"', '/a'],
    [next(Buffer.from('/é').toString('latin1')), '/%C3%A9'],
  ])('%s leads to %s', async (link, expected) => {
    const { client, urls } = await linking(link);
    expect((await drain(paginate(client, { url: '/v1/first' }))).error).toBeUndefined();
    expect(urls()[1]).toBe(expected);
  });

  test('the next link is found among any others', async () => {
    const text = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 12 });
    const quoted = text(['a', ' ', ',', ';', '<', '>', '"', '\\', '; rel=next']).map(JSON.stringify);
    const param = fc.oneof(
      quoted.map((value) => `; title=${value}`),
      fc.constantFrom(';flag', ' ; a = b', ';'),
    );
    const params = fc.array(param, { maxLength: 3 }).map((list) => list.join(''));
    const link = (rel) =>
      fc
        .tuple(text('a,;='), params, params)
        .map(([query, head, tail]) => ({ query, text: `</p?q=${query}>${head}; rel=${rel}${tail}` }));
    const others = fc.array(link('prev'), { maxLength: 3 });
    const property = fc.asyncProperty(others, link('"up Next"'), others, async (earlier, wanted, later) => {
      const adapter = stubAdapter();
      const header = [...earlier, wanted, ...later].map((element) => element.text).join(', ');
      adapter.on('GET', '/first').reply(200, [1], { link: header });
      adapter.on('GET', '/p').reply(200, [2]);
      const client = createClient({ baseUrl: 'https://api.test', stack: createStack(json()), adapter });
      const { items } = await drain(paginate(client, { url: '/first' }, { items: ({ url }) => [url.search] }));
      expect(items).toEqual(['', `?q=${wanted.query}`]);
    });
    await fc.assert(property, { seed: 8288, numRuns: 200 });
  });

  test.each([next('mailto:a@b.test'), next('data:,[]'), next('http://['), '/a; rel=next', '</a; rel=next'])(
    '%s is an error, after the items so far',
    async (link) => {
      const { client } = await linking(link);
      expect(await drain(paginate(client, { url: '/v1/first' }))).toMatchObject({
        items: [1],
        error: { reason: 'link' },
      });
    },
  );
});

test('a link goes out as given, without templates or any earlier query that is no credential', async () => {
  const link = '/a%2fb?limit=1&after={x}&&s=x%20y';
  const { client, server, urls } = await linking(next(link), { query: { lang: 1 } });
  const request = { url: '/{name}', params: { name: 'first' }, query: { limit: 1 } };
  await drain(paginate(client.with({ baseUrl: `${server.url}/v1?base=1` }), request));
  expect(urls()).toEqual(['/v1/first?base=1&lang=1&limit=1', link]);
});

test('a link may be in the body', async () => {
  const { client } = await service((url) => ({
    body: { value: [url.search], '@odata.nextLink': url.search ? null : '?p' },
  }));
  const strategy = byLink({ from: '@odata.nextLink' });
  expect(await drain(paginate(client, {}, { items: 'value', strategy }))).toEqual({ items: ['', '?p'] });
});

test.each([
  [307, 'POST {"q":1}'],
  [303, 'GET '],
])('after a %i, a link is resolved against the URL that answered, and asked with %s', async (status, expected) => {
  const pages = { '/a': { status, location: '/moved/b' }, '/moved/b': { link: next('c') }, '/moved/c': { body: [1] } };
  const { client, server } = await service((url) => pages[url.pathname]);
  expect(await drain(paginate(client, { method: 'POST', url: '/a', body: { q: 1 } }))).toEqual({ items: [1] });
  expect(`${server.requests[2].method} ${server.requests[2].body}`).toBe(expected);
});

test.each(['/a?x=1&y=2', '/a?y=2&x=1#top', '/b', '', '/back'])(
  'a link back to "%s" ends in an error, and repeats no item',
  async (link) => {
    const pages = {
      '/a': { body: [1], link: next('b') },
      '/b': { body: [2], link: next(link) },
      '/back': { status: 302, location: '/b' },
    };
    const { client } = await service((url) => pages[url.pathname]);
    const result = await drain(paginate(client, { url: '/a?x=1', query: { y: 2 } }));
    expect(result).toMatchObject({ items: [1, 2], error: { reason: 'loop' } });
  },
);

describe('credentials', () => {
  /** Serves a route such as `A B >A`, where `>` is reached by a redirect, and notes what each step was sent. */
  async function route(plan) {
    const steps = plan.split(' ');
    const sent = [];
    const answer = (url, { headers }) => {
      const index = Number(url.pathname.slice(1));
      sent.push([headers.authorization, headers['x-call'], headers['x-layer']].filter(Boolean).length);
      const step = steps[index + 1];
      if (step === undefined) return {};
      const target = `${origins[step.at(-1)].server.url}/${index + 1}`;
      return step.startsWith('>') ? { status: 302, location: target } : { link: next(target) };
    };
    const origins = { A: await service(answer), B: await service(answer) };
    return { ...origins.A, sent };
  }
  const signing = before('signing', (request) => request.headers.set('x-layer', 'secret'));
  const secrets = { auth: { bearer: 'secret' }, headers: { 'x-call': 'secret' } };

  test.each([
    ['A A A', [3, 3, 3]],
    ['A B B A A', [3, 0, 0, 0, 0]],
    ['A >B B A', [3, 0, 0, 0]],
    ['A A >B >A A', [3, 3, 0, 0, 0]],
  ])('of the call, the client and a layer go along %s only until it crosses', async (plan, expected) => {
    const { client, server, sent } = await route(plan);
    const baseless = createClient({ stack: createStack(json(), signing) });
    const walks = [
      paginate(client.use(signing), { url: '/0', ...secrets }),
      paginate(client.use(signing).with(secrets), { url: '/0' }),
      paginate(baseless, { url: `${server.url}/0`, ...secrets }),
    ];
    for (const walk of walks) {
      expect(await drain(walk)).toEqual({ items: [] });
      expect(sent.splice(0)).toEqual(expected);
    }
  });

  test('stay home when the redirected page was shared or stored', async () => {
    const { client, sent } = await route('A >B B');
    const sharing = client.use(cache({ store: memoryStore(), ttl: 60_000 }), dedupe());
    const walk = () => drain(paginate(sharing, { url: '/0', ...secrets }));
    expect([...(await Promise.all([walk(), walk()])), await walk()]).toEqual(Array(3).fill({ items: [] }));
    expect(sent.filter((count) => count > 0)).toHaveLength(1);
  });

  test("in the first URL's userinfo last on its origin", async () => {
    const { client, server, sent } = await route('A A B A');
    const at = (userinfo) => `${server.url.replace('//', `//${userinfo}@`)}/0`;
    for (const request of [
      { url: at('a:p%3Aw') },
      { url: new URL(at('a:p%3Aw')) },
      { url: at('a:{pw}'), params: { pw: 'p:w' } },
    ]) {
      await drain(paginate(client, request));
      expect(sent.splice(0)).toEqual([1, 1, 0, 0]);
      expect(server.requests.at(-2).headers.authorization).toBe(`Basic ${btoa('a:p:w')}`);
    }
  });

  test('in a link are dropped', async () => {
    const { client, server } = await service((url) => (url.search ? {} : { link: next(`//x:y@${url.host}/?p=2`) }), {
      auth: { bearer: 'mine' },
    });
    await drain(paginate(client, {}));
    expect(server.requests[1].headers.authorization).toBe('Bearer mine');
  });

  test('`sameOrigin` refuses a link to another origin, with or without a base URL', async () => {
    const { client, server, sent } = await route('A A B');
    for (const each of [client, createClient({ stack: createStack(json()) })]) {
      const { error } = await drain(paginate(each, { url: `${server.url}/0`, sameOrigin: true }));
      expect(error).toMatchObject({ code: 'REDIRECT', message: expect.stringContaining('sameOrigin') });
      expect(sent.splice(0)).toHaveLength(2);
    }
  });
});

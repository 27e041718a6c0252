import {
  after,
  before,
  ConfigError,
  codec,
  createClient,
  createResponse,
  createStack,
  DecodeError,
  defineMiddleware,
} from '@scallion/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { rejection, serve } from '../../test/serve.js';

const layer = (name, rules = {}) => defineMiddleware({ name, ...rules, handle: (_ctx, next) => next() });
const adapter = async () => createResponse();
const baseUrl = 'http://service.test';

describe('a stack', () => {
  it('returns a new stack from each edit, and stays as it was', () => {
    const stack = createStack(layer('a'), layer('b'));
    expect(stack.use(createStack(layer('c'), layer('d'))).names).toEqual(['a', 'b', 'c', 'd']);
    expect(stack.insertBefore('b', layer('x')).names).toEqual(['a', 'x', 'b']);
    expect(stack.insertAfter('b', layer('x')).names).toEqual(['a', 'b', 'x']);
    expect(stack.replace('a', layer('x'), layer('a')).names).toEqual(['x', 'a', 'b']);
    expect(stack.remove('a').names).toEqual(['b']);
    expect(() => stack.names.push('z')).toThrow(TypeError);
    expect(stack.names).toEqual(['a', 'b']);
  });

  it('lists plain layers by their function, and lets those names repeat', () => {
    const timing = (_ctx, next) => next();
    expect(createStack(timing, timing, (_ctx, next) => next()).names).toEqual(['timing', 'timing', 'anonymous']);
    expect(() => createStack(timing, timing).remove('timing')).toThrow(/several layers named "timing"/);
  });

  it.each([
    [() => createStack(layer('a'), layer('a')), /two layers named "a"/],
    [() => createStack(layer('a')).remove('b'), /no layer named "b". It has: a/],
    [() => createStack(layer('a'), undefined), /Layer 2 is not/],
    [() => layer('timeout'), /cannot be named "timeout"/],
    [() => layer('a', { outsde: [] }), /outsde/],
    [() => createStack(layer('a', { inside: ['b'] }), layer('b', { inside: ['a'] })), /no order works/],
  ])('refuses a mistake when it is built: %s', (build, message) => {
    expect(build).toThrow(ConfigError);
    expect(build).toThrow(message);
  });

  it('applies order rules to a renamed layer through its kinds', () => {
    const stack = createStack(layer('store', { inside: ['codec'] }));
    expect(() => stack.use(codec({ name: 'xml', types: ['text/xml'] }))).toThrow('This order works: xml, store');
  });

  it('names an order that works, whatever the rules', () => {
    const names = ['a', 'b', 'c', 'd', 'e'];
    const rules = fc.array(fc.subarray(names, { minLength: 2, maxLength: 2 }), { minLength: 1 });
    fc.assert(
      fc.property(rules, fc.shuffledSubarray(names, { minLength: 5 }), (pairs, order) => {
        const make = (name) =>
          layer(name, { outside: pairs.filter(([outer]) => outer === name).map(([, inner]) => inner) });
        const obeys = (given) => pairs.every(([outer, inner]) => given.indexOf(outer) < given.indexOf(inner));
        let accepted = order;
        try {
          createStack(...order.map(make));
        } catch (error) {
          expect(obeys(order)).toBe(false);
          accepted = error.message.split('works: ')[1].split(', ');
        }
        expect(obeys(accepted)).toBe(true);
      }),
      { seed: 1 },
    );
  });
});

describe("a layer's options", () => {
  const seen = [];
  const tenant = defineMiddleware({
    name: 'tenant',
    options: z.strictObject({ id: z.string().default('public'), region: z.string().optional() }),
    async handle(_ctx, next, options) {
      seen.push(options);
      await next();
    },
  });
  const client = createClient({ baseUrl, adapter, stack: createStack(tenant, layer('bare')) });

  it('merge from client to call, over the defaults of the schema', async () => {
    seen.length = 0;
    await client.get('/');
    await client
      .with({ tenant: { region: 'eu' } })
      .use(layer('more'))
      .get('/', { tenant: { id: 'acme' } });
    expect(seen).toEqual([{ id: 'public' }, { id: 'acme', region: 'eu' }]);
  });

  it('skip the layer with false, until true brings it back', async () => {
    seen.length = 0;
    const without = client.with({ tenant: false, absent: false });
    await without.get('/');
    expect(seen).toHaveLength(0);
    await without.get('/', { tenant: true });
    expect(seen).toHaveLength(1);
  });

  it.each([
    [{ tenant: { id: 7 } }, /`tenant`.*id/],
    [{ bare: {} }, /"bare" takes no options/],
    [{ retry: { limit: 1 } }, /Unknown option `retry`/],
  ])('are refused where they do not fit: %o', async (options, message) => {
    expect(() => client.with(options)).toThrow(message);
    expect(await rejection(client.get('/', options))).toMatchObject({
      code: 'CONFIG',
      message: expect.stringMatching(message),
    });
  });
});

describe('before, after and codec', () => {
  const csv = codec({
    name: 'csv',
    types: ['text/csv', '*+csv'],
    encode: (row) => row.join(','),
    decode: (response) =>
      response.text().includes(',') ? response.text().split(',') : Promise.reject(new Error('no comma')),
  });
  const echo = (request, response, { body }) =>
    response.writeHead(Number(request.headers['x-status'] ?? 200), { 'content-type': 'Text/Wide+CSV' }).end(body);

  it('act on the request and on the response', async () => {
    const server = await serve(echo);
    const stack = createStack(
      after('count', (response) => response.body.push(response.body.length)),
      before('type', async (request) => request.headers.set('content-type', 'text/csv')),
      csv,
      codec({ name: 'xml', types: ['text/xml'], decode: () => 'xml' }),
    );
    const { body } = await createClient({ stack }).post(server.url, { body: ['a', 'b'] });
    expect(body).toEqual(['a', 'b', 2]);
    expect(server.requests[0].headers.accept).toBe('text/csv, text/xml');
  });

  it('fail on a 2xx body that cannot be decoded, and leave any other as text', async () => {
    const server = await serve(echo);
    const client = createClient({ baseUrl: server.url, stack: createStack(csv) });
    const error = await rejection(client.post('/', { body: 'oops' }));
    expect(error).toBeInstanceOf(DecodeError);
    expect(error.response.text()).toBe('oops');
    expect((await client.post('/', { body: 'oops', headers: { 'x-status': 502 } })).body).toBe('oops');
  });

  it('refuse a value that no layer encodes, before anything is sent', async () => {
    const server = await serve();
    const error = await rejection(createClient({ stack: createStack(csv) }).post(server.url, { body: { a: 1 } }));
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.message).toMatch(/`content-type`.*text\/csv/);
    expect(server.requests).toHaveLength(0);
  });
});

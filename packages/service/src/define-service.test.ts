import { ConfigError, createClient, defineMiddleware, HttpError, ValidationError } from '@scallion/core';
import { errorMapping, NotFoundError } from '@scallion/error-mapping';
import { defineService } from '@scallion/service';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { Echo, startEcho } from '../test/echo.js';

const errorOf = (call) => call.then(expect.unreachable, (error) => error);

describe('input', () => {
  it("sends the schemas' outputs, and leaves the caller's input alone", async () => {
    const { client } = await startEcho();
    const { save } = defineService(client, {
      save: {
        method: 'put',
        url: '/users/{name}',
        params: z.object({ name: z.string().toLowerCase() }),
        query: v.object({ notify: v.optional(v.boolean(), true) }),
        body: z.object({ born: z.date().transform(async (date) => date.getTime()) }),
        response: Echo,
      },
    });
    const input = Object.freeze({ params: { name: 'A/B' }, body: { born: new Date(5), extra: 1 } });
    expect((await save(input)).body).toEqual({ method: 'PUT', url: '/users/a%2Fb?notify=true', body: '{"born":5}' });
  });

  it('passes on a part that has no schema', async () => {
    const { client } = await startEcho();
    const { post } = defineService(client, { post: { method: 'POST', url: '/a?in={scope}' } });
    const { body } = await post({ params: { scope: 'x&y' }, query: { q: 1 }, form: { b: 2 } });
    expect(body).toEqual({ method: 'POST', url: '/a?in=x%26y&q=1', body: 'b=2' });
  });

  it.each([
    [z.object({ a: z.number().default(1) }), '/?a=1'],
    [z.object({ a: z.number().optional() }).default({ a: 2 }), '/?a=2'],
    [z.object({ a: z.number() }).optional(), '/'],
  ])('leaves a missing query to its schema (%#)', async (query, url) => {
    const { client } = await startEcho();
    expect((await defineService(client, { list: { url: '/', query } }).list()).body.url).toBe(url);
  });

  it('refuses bad input by endpoint and field, before it is sent and without onFailure', async () => {
    const { client, server } = await startEcho();
    const { save } = defineService(client, {
      save: {
        method: 'PUT',
        url: '/{id}',
        params: z.object({ id: z.int() }),
        query: v.object({ q: v.string() }),
        body: z.object({ tags: z.array(z.string()) }),
        onFailure: () => 'stand-in',
      },
    });
    const error = await errorOf(save({ params: { id: 1.5 }, body: { tags: [1] } }));
    expect(error).toBeInstanceOf(ValidationError);
    expect(error.message).toMatch(/endpoint "save": params\.id: .*; query\.q: .*; body\.tags\.0: /);
    expect(error.issues[2].path).toEqual(['body', 'tags', 0]);
    expect(server.requests).toEqual([]);
  });

  it('does not quote a secret that a schema refuses', async () => {
    const { client } = await startEcho();
    const body = v.object({ password: v.number(), pin: v.number(), code: v.number() });
    const { login } = defineService(client.with({ secrets: ['pin'] }), { login: { method: 'POST', url: '/', body } });
    const error = await errorOf(login({ body: { password: 'hush', pin: 'hush', code: 'hush' }, secrets: ['Code'] }));
    expect(error.message).toMatch(/body\.password.*body\.pin.*body\.code/);
    expect(error.message).not.toContain('hush');
  });

  it.each([
    [7, /takes one object/],
    [null, /takes one object/],
    [{ url: '/other' }, /"save" cannot set `url`/],
    [{ method: 'DELETE' }, /cannot set `method`/],
    [{ schema: z.any() }, /cannot set `schema`/],
    [{ form: { a: 1 } }, /not `form`/],
    [{ params: { scope: 'a' }, id: 7 }, /Unknown option `id`/],
    [{}, /"scope" is missing/],
  ])('refuses a misshapen call without onFailure (%#)', async (input, message) => {
    const { client, server } = await startEcho();
    const { save } = defineService(client, {
      save: { method: 'POST', url: '/?in={scope}', body: z.string().optional(), onFailure: () => 'stand-in' },
    });
    const error = await errorOf(save(input));
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.message).toMatch(message);
    expect(server.requests).toEqual([]);
  });
});

describe('outcomes', () => {
  it('resolves to what onSuccess or onFailure returns', async () => {
    const { client } = await startEcho();
    const { get } = defineService(client.use(errorMapping()), {
      get: {
        url: '/status/{status}',
        onSuccess: async ({ status }) => status,
        onFailure: async (error) => ({ error }),
      },
    });
    expect(await get({ params: { status: 201 } })).toBe(201);
    expect((await get({ params: { status: 404 } })).error).toBeInstanceOf(NotFoundError);
  });

  it.each([{}, { response: Echo }, { options: { stream: true } }])(
    'fails a status outside 2xx without errorMapping (%#)',
    async (row) => {
      const { client } = await startEcho();
      const error = await errorOf(defineService(client, { get: { url: '/status/503', ...row } }).get());
      expect(error).toBeInstanceOf(HttpError);
      expect(error).toMatchObject({ status: 503, attempts: 1, body: { method: 'GET' } });
    },
  );

  it('shows the layers that such a status failed', async () => {
    const { client } = await startEcho();
    const settled = vi.fn();
    const watched = client.use(async (ctx, next) => {
      ctx.onSettled(settled);
      await next();
    });
    const error = await errorOf(defineService(watched, { get: { url: '/status/404' } }).get());
    expect(settled.mock.calls[0][0].error).toBe(error);
  });

  it('gives onFailure a response that does not fit, and lets it rethrow', async () => {
    const { client } = await startEcho();
    const onFailure = vi.fn((error) => Promise.reject(error));
    const error = await errorOf(defineService(client, { get: { url: '/', response: z.number(), onFailure } }).get());
    expect(error).toBeInstanceOf(ValidationError);
    expect(onFailure.mock.calls).toEqual([[error]]);
  });

  it('keeps from onFailure what onSuccess throws, and a bug in a layer', async () => {
    const { client } = await startEcho();
    const onFailure = () => 'stand-in';
    const { get } = defineService(client, {
      get: { url: '/', onSuccess: (response) => Promise.reject(new HttpError(response, 'Not good enough')), onFailure },
    });
    await expect(get()).rejects.toThrow('Not good enough');
    const buggy = client.use(() => Promise.reject(new TypeError('A bug')));
    await expect(defineService(buggy, { get: { url: '/', onFailure } }).get()).rejects.toThrow('A bug');
  });
});

describe('options', () => {
  it("merge by key over the client's and under the call's, and stay with their endpoint", async () => {
    const { client, server } = await startEcho();
    const seen = [];
    const probe = defineMiddleware({
      name: 'probe',
      options: z.record(z.string(), z.string()),
      handle(_ctx, next, options) {
        seen.push(options);
        return next();
      },
    });
    const level = (value, ...names) => {
      const fields = Object.fromEntries(names.map((name) => [name, value]));
      return { headers: fields, query: fields, probe: fields };
    };
    const service = defineService(client.use(probe).with(level('client', 'a', 'b', 'c')), {
      get: { url: '/', query: z.object({ c: z.string() }), options: level('endpoint', 'b', 'c') },
      other: { url: '/' },
    });
    await service.get(level('call', 'c'));
    await service.other();

    const merged = { a: 'client', b: 'endpoint', c: 'call' };
    expect(server.requests[0]).toMatchObject({ url: '/?a=client&b=endpoint&c=call', headers: merged });
    expect(seen).toEqual([merged, { a: 'client', b: 'client', c: 'client' }]);
  });

  it('can stream by default, and a call can undo that', async () => {
    const { client } = await startEcho();
    const onBody = vi.fn();
    const { pull, push } = defineService(client, {
      pull: { url: '/', options: { stream: true } },
      push: { url: '/', options: { onBody } },
    });
    let text = '';
    for await (const chunk of (await pull()).stream) text += Buffer.from(chunk);
    expect(JSON.parse(text).url).toBe('/');
    expect((await pull({ stream: false })).body.url).toBe('/');
    expect((await push({ stream: false })).body.url).toBe('/');
    expect(onBody).not.toHaveBeenCalled();
    await push();
    expect(onBody).toHaveBeenCalled();
  });
});

// Nothing here is called: these hosts are only parsed.
describe('the table', () => {
  const client = createClient({ baseUrl: 'https://api.test' });

  it.each([
    [{ url: '/', respnse: Echo }, /respnse/],
    [{}, /url/],
    ['/users', /expected object/],
    [{ url: '/', method: 'GET IT' }, /method: expected an HTTP method/],
    [{ url: '/{id' }, /without its partner/],
    [{ url: '/a?b={c d}' }, /invalid expression/],
    [{ url: 'ftp://api.test/' }, /must start with http/],
    [{ url: '/', query: { limit: 1 } }, /query: expected a Standard Schema/],
    [{ url: '/', onSuccess: 'body' }, /onSuccess: expected a function/],
    [{ url: '/', options: { timeout: 'soon' } }, /`timeout`/],
    [{ url: '/', options: { retry: { limit: 1 } } }, /Unknown option `retry`/],
    [{ url: '/', options: { schema: Echo } }, /options\.schema/],
    [{ url: '/', options: { stream: 'yes' } }, /`stream`/],
    [{ url: '/', response: Echo, options: { stream: true } }, /cannot go with `stream`/],
    [{ url: 'https://other.test/', options: { auth: { bearer: 'a' } } }, /`options\.auth` would not reach/],
  ])('is refused with the name of a bad row (%#)', (row, message) => {
    const define = () => defineService(client, { good: { url: '/' }, bad: row });
    expect(define).toThrow(ConfigError);
    expect(define).toThrow('endpoint "bad"');
    expect(define).toThrow(message);
  });

  it.each([
    '',
    '/files/{+path}',
    '{/path*}{.type}{;a,b:3}{?q,tags*}{&more}{#part}',
    '/jobs/{id}:{verb}',
    'https://api.test{+path}',
    'https://{region}.api.{domain}:{port}/',
  ])('takes the template "%s"', (url) => {
    expect(defineService(client.with({ sameOrigin: true }), { get: { url } }).get).toBeTypeOf('function');
  });

  it('needs a client and an object', () => {
    expect(() => defineService({ get: { url: '/' } })).toThrow(ConfigError);
    expect(() => defineService(client, [{ url: '/' }])).toThrow(ConfigError);
  });
});

import type { ServerResponse } from 'node:http';
import { inspect } from 'node:util';
import { SchemaRegistryError, schemaRegistry } from '@scallion/avro';
import { cache } from '@scallion/cache';
import { ConfigError, ConnectionError, createStack, HttpError, TimeoutError, TooLargeError } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { json } from '@scallion/json';
import { standard } from '@scallion/standard';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { rejection } from '../../../core/test/serve.js';
import { REGISTRY_TYPE, record, reply, serveRegistry } from '../../test/registry-server.js';

const User = record('User', { name: 'string' });

async function setUp(settings: object = {}) {
  const server = await serveRegistry();
  const id = server.register('users', User);
  return { server, id, registry: schemaRegistry({ baseUrl: server.url, ...settings }) };
}

describe.each([
  ['no stack', () => undefined],
  ['json() alone', () => createStack(json({ bigint: 'string' }))],
  ['a json() that reshapes bodies', () => createStack(json({ decode: () => 'other', decodeError: () => 'other' }))],
  ['errorMapping() alone', () => createStack(errorMapping())],
  ['an errorMapping() that allows 404', () => createStack(errorMapping({ allow: [404] }), json())],
  ['a cache', () => createStack(cache({ ttl: 60_000 }))],
  ['standard()', () => standard({ retry: { backoff: { base: 1 } } })],
])('with %s', (_name, stack) => {
  it('gives one object for a schema, by id and by subject', async () => {
    const { registry, id } = await setUp({ stack: stack() });
    const schema = await registry.byId(id);
    expect(schema).toEqual({ id, schema: User, references: [] });
    expect(await registry.bySubject('users')).toBe(schema);
    expect(await registry.bySubject('users', 1)).toBe(schema);
  });

  it("names the registry's error codes", async () => {
    const { registry } = await setUp({ stack: stack() });
    const errors = await Promise.all(
      [registry.byId(9), registry.bySubject('cars'), registry.bySubject('users', 2)].map(rejection),
    );
    expect(errors.map((error) => error.errorCode)).toEqual([40403, 40401, 40402]);
    expect(errors[0].message).toMatch(/^Cannot get schema 9 .*no such schema, error 40403, "Schema 9 not found" \(GET/);
    expect(errors[1].message).toMatch(/the latest version of "cars".*no such subject/);
    expect(errors[2].message).toMatch(/version 2 of "users".*no such version/);
    for (const error of errors) {
      expect(error).toBeInstanceOf(SchemaRegistryError);
      expect(error).toMatchObject({ code: 'SCHEMA_REGISTRY', response: { status: 404 }, cause: expect.any(HttpError) });
    }
  });

  it.each([
    ['a 500', 500, { error_code: 50001, message: 'Store' }, REGISTRY_TYPE, /registry's store, error 50001/],
    ["a proxy's page", 502, '<html>', 'text/html', /HTTP 502/],
    ['a login page', 200, '<html>', 'text/html', /not a JSON object/],
    ['an empty answer', 200, '', REGISTRY_TYPE, /not a JSON object/],
    ['cut-off JSON', 200, '{"schema":', REGISTRY_TYPE, /not a JSON object/],
    ['no schema', 200, {}, REGISTRY_TYPE, /malformed at schema/],
    ['a schema that is not JSON', 200, { schema: 'record {' }, REGISTRY_TYPE, /not a schema in JSON/],
    ['bad references', 200, { schema: '"int"', references: [{ name: 'A' }] }, REGISTRY_TYPE, /references\.0\.subject/],
    ['Protobuf', 200, { schema: 'message A {}', schemaType: 'PROTOBUF' }, REGISTRY_TYPE, /"PROTOBUF", not AVRO/],
    ['JSON Schema', 200, { schema: '{"type":"string"}', schemaType: 'JSON' }, REGISTRY_TYPE, /"JSON", not AVRO/],
  ])('names the cause of %s, and does not remember it', async (_what, status, body, type, message) => {
    const { registry, server, id } = await setUp({ stack: stack() });
    const mend = server.breakWith((response) => reply(response, status, body, type));
    const error = await rejection(registry.byId(id));
    expect(error).toBeInstanceOf(SchemaRegistryError);
    expect(error.message).toMatch(message);
    expect(error.message.match(/\(GET /g)).toHaveLength(1);
    expect(error.response.status).toBe(status);
    mend();
    expect((await registry.byId(id)).schema).toEqual(User);
  });
});

describe('requests', () => {
  it("go under the base path, with the registry's media type, auth and headers", async () => {
    const server = await serveRegistry();
    server.register('users', User);
    const auth = { username: 'key', password: 'hush' };
    const registry = schemaRegistry({ baseUrl: `${server.url}/sr`, auth, headers: { 'x-cluster': 'a' } });
    await registry.byId(1);
    await registry.bySubject('users');
    expect(server.paths()).toEqual(['/sr/schemas/ids/1', '/sr/subjects/users/versions/latest']);
    expect(server.requests[0]?.headers).toMatchObject({
      accept: expect.stringContaining(REGISTRY_TYPE),
      authorization: `Basic ${btoa('key:hush')}`,
      'x-cluster': 'a',
    });
    expect(inspect([registry, await rejection(registry.byId(2))], { depth: 9 })).not.toMatch(/hush|a2V5/);
  });

  it("pass through the user's stack, which takes its options", async () => {
    const server = await serveRegistry();
    server.breakWith((response) => reply(response, 503, {}));
    const registry = schemaRegistry({
      baseUrl: server.url,
      stack: standard(),
      retry: { limit: 1, backoff: { base: 1 } },
    });
    await rejection(registry.byId(1));
    expect(server.requests).toHaveLength(2);
  });

  it('keep any subject in one path segment', async () => {
    const { registry, server } = await setUp();
    const subjects = fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => !/^\.\.?$/.test(text));
    const examples = ['a/b.avsc', '/a/', '../../config', 'a?b#c', '%2F', '{id}', 'a b+c'].map((text): [string] => [
      text,
    ]);
    await fc.assert(
      fc.asyncProperty(subjects, async (subject) => {
        server.register(subject, record('R', { subject }));
        expect((await registry.bySubject(subject)).schema).toEqual(record('R', { subject }));
      }),
      { seed: 6, numRuns: 50, examples },
    );
  });

  it('are not made for an id, subject or version that cannot exist', async () => {
    const { registry, server } = await setUp();
    const calls = [
      ...[-1, 1.5, 2 ** 31, '1' as never].map((id) => registry.byId(id)),
      ...['', '..', '\ud800', undefined as never].map((subject) => registry.bySubject(subject)),
      ...[0, -1, 'first' as never].map((version) => registry.bySubject('users', version)),
    ];
    for (const error of await Promise.all(calls.map(rejection))) expect(error).toBeInstanceOf(ConfigError);
    expect(server.requests).toEqual([]);
  });

  it.each([
    [{ baseUrl: undefined }, /baseUrl/],
    [{ latestTtl: -1 }, /latestTtl/],
    [{ maxSchemas: 0 }, /maxSchemas/],
    [{ lastestTtl: 1 }, /lastestTtl/],
    [{ auth: 'key:secret' }, /auth/],
  ])('refuse the setting %o at once', (settings, message) => {
    const make = () => schemaRegistry({ baseUrl: 'http://127.0.0.1', ...settings } as never);
    expect(make).toThrow(ConfigError);
    expect(make).toThrow(message);
  });

  it.each([
    [ConnectionError, {}, (response) => response.destroy()],
    [TimeoutError, { timeout: 50 }, () => {}],
    [TooLargeError, {}, (response) => reply(response, 200, ' '.repeat(8 * 2 ** 20 + 1))],
  ] as [unknown, object, (response: ServerResponse) => unknown][])(
    'that fail have the failure as their cause (%#)',
    async (cause, settings, fault) => {
      const { registry, server, id } = await setUp(settings);
      server.breakWith(fault);
      const error = await rejection(registry.byId(id));
      expect(error).toBeInstanceOf(SchemaRegistryError);
      expect(error.cause).toBeInstanceOf(cause);
    },
  );

  it("keep the registry's message short and on one line", async () => {
    const { registry, server, id } = await setUp();
    server.breakWith((response) => reply(response, 401, { error_code: 401, message: 'a\n\u2028'.repeat(9999) }));
    expect((await rejection(registry.byId(id))).message).toMatch(/^.*error 401.{1,1500}$/);
  });

  it('end with close(), after which only remembered schemas are given', async () => {
    const { registry, server, id } = await setUp();
    const pending = registry.byId(id);
    await registry.close();
    expect(await registry.byId(id)).toBe(await pending);
    expect((await rejection(registry.byId(2))).message).toMatch(/closed/);
    await vi.waitFor(() => expect(server.server.openConnections).toBe(0), 10_000);
  });
});

describe('remembering', () => {
  it('fetches once for all who wait, even with more ids under way than are remembered', async () => {
    const { registry, server } = await setUp({ maxSchemas: 1 });
    server.register('cars', record('Car'));
    const schemas = await Promise.all(Array.from({ length: 100 }, (_, call) => registry.byId(1 + (call % 2))));
    expect(new Set(schemas).size).toBe(2);
    expect(server.requests).toHaveLength(2);
  });

  it('gives each who waited for a failure an error of its own', async () => {
    const { registry, server } = await setUp();
    const [first, second] = await Promise.all([registry.byId(2), registry.byId(2)].map(rejection));
    expect(first).not.toBe(second);
    expect(first.message).toBe(second.message);
    expect(server.requests).toHaveLength(1);
  });

  it('finds an id or a subject that was missing a moment ago', async () => {
    const { registry, server } = await setUp();
    await Promise.all([registry.byId(2), registry.bySubject('cars')].map(rejection));
    server.register('cars', record('Car'));
    expect(await registry.byId(2)).toBe(await registry.bySubject('cars'));
  });

  it('needs no fetch by id for a schema that came by subject', async () => {
    const { registry, server, id } = await setUp();
    expect(await registry.bySubject('users')).toBe(await registry.byId(id));
    expect(server.requests).toHaveLength(1);
  });

  it('drops the schema that was used longest ago', async () => {
    const { registry, server } = await setUp({ maxSchemas: 2 });
    for (const name of ['B', 'C']) server.register(name, record(name));
    for (const id of [1, 2, 1, 3, 1, 2]) await registry.byId(id);
    expect(server.paths().map((path) => path.at(-1))).toEqual(['1', '2', '3', '2']);
  });

  it.each([
    [{}, 60_000],
    [{ latestTtl: 500 }, 500],
  ])('keeps the latest version for a while (%o), and a numbered one for good', async (settings, ttl) => {
    vi.useFakeTimers({ toFake: ['performance'] });
    onTestFinished(() => void vi.useRealTimers());
    const { registry, server, id } = await setUp(settings);
    await Promise.all([registry.bySubject('users'), registry.bySubject('users'), registry.bySubject('users', 1)]);
    const next = server.register('users', record('User'));
    vi.advanceTimersByTime(ttl - 1);
    expect((await registry.bySubject('users')).id).toBe(id);
    vi.advanceTimersByTime(1);
    expect((await registry.bySubject('users')).id).toBe(next);
    expect((await registry.bySubject('users', 1)).id).toBe(id);
    expect(server.requests).toHaveLength(3);
  });

  it('keeps apart the same id in two contexts', async () => {
    const { registry, server, id } = await setUp();
    server.register(':.eu:cars', record('Car'), { id });
    expect((await registry.bySubject(':.eu:cars')).schema).toEqual(record('Car'));
    expect((await registry.byId(id)).schema).toEqual(User);
  });
});

it('keeps every long in a schema exact, and leaves strings and other numbers alone', async () => {
  const { registry, server } = await setUp();
  const others = [0.1234567890123456, 1e300, 2 ** 64, '9007199254740993', '"9007199254740993\\'];
  await fc.assert(
    fc.asyncProperty(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), async (long) => {
      const id = server.register('longs', `{"others":${JSON.stringify(others)},"default":[${long}]}`);
      const exact = Number.isSafeInteger(Number(long)) ? Number(long) : long;
      expect((await registry.byId(id)).schema).toEqual({ others, default: [exact] });
    }),
    { seed: 6, numRuns: 40, examples: [[2n ** 53n + 1n], [2n ** 53n - 1n], [-(2n ** 63n)], [2n ** 63n - 1n]] },
  );
});

import { avro, schemaRegistry } from '@scallion/avro';
import { cache, httpCache, memoryStore } from '@scallion/cache';
import { ConfigError, createClient, createStack, DecodeError } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { json } from '@scallion/json';
import avsc from 'avsc';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { rejection, serve } from '../../core/test/serve.js';
import { block, header, hex, join, long, record, sized } from '../test/bytes.js';
import { AVRO, echo } from '../test/echo.js';
import { referring, serveRegistry } from '../test/registry-server.js';

const User = record('User', { id: 'long', name: 'string' });
const ANN = { id: 7, name: 'Ann' };
const DATUM = join(long(7), sized('Ann'));

describe('media types', () => {
  test.each(['avro/binary', 'application/avro', 'Application/Vnd.Acme.User+Avro; v=2', 'application/x-mine'])(
    '%s is encoded and decoded',
    async (type) => {
      const { client } = await echo({ schema: User, types: ['application/x-mine'] });
      const response = await client.post('/', { body: ANN, headers: { 'content-type': type } });
      expect([Buffer.from(response.bytes), response.body]).toEqual([DATUM, ANN]);
    },
  );

  test.each([
    ['json first', () => [errorMapping(), json(), avro({ schema: User })]],
    ['avro first', () => [avro({ schema: User }), json(), errorMapping()]],
  ])('sits beside json() and errorMapping(): %s', async (_order, layers) => {
    const { client: plain, server } = await echo();
    const client = plain.with({ stack: createStack(...layers()) });
    const fail = (headers) => rejection(client.post('/', { body: ANN, headers: { ...headers, 'x-status': '404' } }));
    expect((await client.post('/', { body: ANN, headers: AVRO })).body).toEqual(ANN);
    expect((await client.post('/', { body: ANN })).text()).toBe(JSON.stringify(ANN));
    expect(await fail({})).toMatchObject({ status: 404, body: ANN });
    expect(await fail(AVRO)).toMatchObject({ status: 404, body: ANN });
    expect(server.requests[0].headers.accept.split(', ').sort()).toEqual([
      'application/avro',
      'application/json',
      'avro/binary',
    ]);
  });

  test('a broken body under another status leaves the status to be reported', async () => {
    const response = await (await echo()).client.post('/', {
      body: Buffer.from('oops'),
      headers: { ...AVRO, 'x-status': '502' },
    });
    expect([response.status, response.text()]).toEqual([502, 'oops']);
  });
});

test('`schema` validation applies to the decoded value', async () => {
  const { client } = await echo({ schema: User });
  const check = (schema) => client.post('/', { body: DATUM, headers: AVRO, schema });
  expect((await check(z.object({ id: z.number() }))).body).toEqual({ id: 7 });
  expect((await rejection(check(z.object({ id: z.string() })))).code).toBe('VALIDATION');
});

test.each([
  ['cache', () => cache({ store: memoryStore(), ttl: 60_000 })],
  ['httpCache', () => httpCache({ store: memoryStore() })],
])('%s stores only a sound body, and each call decodes it for itself', async (_name, layer) => {
  const bodies = [DATUM.subarray(0, -1), DATUM];
  const server = await serve((_request, response) => {
    response.writeHead(200, { ...AVRO, 'cache-control': 'max-age=60' }).end(bodies.shift());
  });
  const client = createClient({ baseUrl: server.url, stack: createStack(avro({ schema: User }), layer()) });
  expect(await rejection(client.get('/'))).toBeInstanceOf(DecodeError);
  (await client.get('/')).body.name = 'changed';
  const hit = await client.get('/', { avro: { readerSchema: record('User', { name: 'string' }) } });
  expect([hit.source, hit.body]).toEqual(['cache', { name: 'Ann' }]);
});

describe('settings', () => {
  test.each([
    [{ schema: 'lung' }, /schema: invalid Avro schema: undefined type name/],
    [{ schema: '{"type":' }, /schema: invalid Avro schema/],
    [{ schema: { type: 'record', name: 'R', fields: [{ name: 'a' }] } }, /a type is missing/],
    [{ schema: z.string() }, /schema: expected an Avro schema/],
    [{ framing: 'ocf' }, /framing/],
    [{ registry: 'http://127.0.0.1' }, /registry/],
    [{ limits: { maxDepth: 0 } }, /limits.maxDepth/],
    [{ shema: 'int' }, /shema/],
  ])('a bad one is refused, on a layer or a call (%#)', async (settings, message) => {
    expect(() => avro(settings)).toThrow(message);
    const { refusal, server } = await echo();
    expect(await refusal(DATUM, settings)).toBeInstanceOf(ConfigError);
    expect(server.requests).toHaveLength(0);
  });

  test("a call's schema is parsed once, whether it is the same object, an equal one or text", async () => {
    const { read } = await echo();
    const schema = record('Once', { id: 'long', name: 'string' });
    const parse = vi.spyOn(avsc.Type, 'forSchema');
    onTestFinished(() => parse.mockRestore());
    await read(DATUM, { schema });
    expect(parse).toHaveBeenCalled();
    parse.mockClear();
    for (const same of [schema, { ...schema }, JSON.stringify(schema)])
      expect(await read(DATUM, { schema: same })).toEqual(ANN);
    expect(parse).not.toHaveBeenCalled();
  });

  test('a request without a schema says what it needs', async () => {
    expect((await (await echo()).refusal(ANN)).message).toContain('needs `schema`');
  });
});

describe('framing', () => {
  test.each([
    ['a Confluent message', hex('00 00000001 02')],
    ['a single-object message', hex('c301 0102030405060708 02')],
    ['a container', join(header('int'), block(1, long(1)))],
  ])('with `schema`, a datum that starts like %s is a datum', async (_name, bytes) => {
    const { read } = await echo({ schema: { type: 'fixed', name: 'F', size: bytes.length } });
    expect(await read(bytes)).toEqual(bytes);
  });

  test('with `schema`, what can only be a container or a message is read, unless `framing` says otherwise', async () => {
    const { read, send, refusal } = await echo({ schema: User });
    const file = join(header(User), block(1, DATUM));
    const { bytes: message, body } = await send(ANN, { requestFraming: 'single-object' });
    expect([await read(file), body]).toEqual([[ANN], ANN]);
    for (const [bytes, framing] of [
      [file, 'datum'],
      [message, 'datum'],
      [DATUM, 'container'],
      [file, 'single-object'],
    ])
      expect(await refusal(bytes, { framing })).toBeInstanceOf(DecodeError);
  });

  test("a single-object message's writer is found among `knownSchemas`", async () => {
    const { read, send, refusal } = await echo({ schema: 'string', readerSchema: record('User', { id: 'double' }) });
    const { bytes } = await send(ANN, { schema: User, framing: 'single-object' });
    expect(await read(bytes, { knownSchemas: ['int', User] })).toEqual({ id: 7 });
    expect((await refusal(bytes)).message).toMatch(/fingerprint [\da-f]{16}/);
  });
});

describe('with a registry', () => {
  const MESSAGE = join(hex('00 00000105'), DATUM);

  /** `before` may delay an answer, or give a status in its place. */
  async function withRegistry(before = () => undefined) {
    const server = await serve(async ({ url }, response) => {
      const status = (await before()) ?? (/\/(261|users)\b/.test(url) ? 200 : 404);
      const found = { id: 261, subject: 'users', version: 1, schema: JSON.stringify(User) };
      response.writeHead(status, { 'content-type': 'application/vnd.schemaregistry.v1+json' });
      response.end(JSON.stringify(status === 200 ? found : { error_code: status * 100 + 3, message: 'No' }));
    });
    return echo({ registry: schemaRegistry({ baseUrl: server.url }) });
  }

  test("a request takes its subject's schema and id, and a response the schema of its id", async () => {
    const response = await (await withRegistry()).send(ANN, { subject: 'users' });
    expect([Buffer.from(response.bytes), response.body]).toEqual([MESSAGE, ANN]);
  });

  test('a schema may use the types that it refers to, and is resolved against `readerSchema`', async () => {
    const registry = await serveRegistry();
    registry.register('User', User);
    const id = registry.register('teams', record('Team', { lead: 'User' }), referring('User'));
    const readerSchema = record('Team', { lead: record('User', { name: 'string' }) });
    const { send } = await echo({
      registry: schemaRegistry({ baseUrl: registry.url }),
      subject: 'teams',
      readerSchema,
    });
    const { bytes, body } = await send({ lead: ANN });
    expect([bytes[4], body]).toEqual([id, { lead: { name: 'Ann' } }]);
  });

  test("a call's `schema` makes a body that starts with 0 a datum", async () => {
    const { read } = await withRegistry();
    expect(await read(join(long(0), sized('Ann')), { schema: User })).toEqual({ id: 0, name: 'Ann' });
  });

  test.each([
    ['the schema id 9 is unknown', join(hex('00 00000009'), DATUM)],
    ['the schema id 4294967295 is unknown', join(hex('00 ffffffff'), DATUM)],
    ['magic byte', DATUM],
    ['truncated', hex('00 0000')],
  ])('"%s" is a DecodeError that keeps the response', async (cause, body) => {
    const error = await (await withRegistry()).refusal(body);
    expect([error.code, error.message]).toEqual(['DECODE', expect.stringContaining(cause)]);
    expect(Buffer.from(error.response.bytes)).toEqual(body);
  });

  test("the registry's failures never pass for the service's", async () => {
    const down = await withRegistry(() => 503);
    expect(await down.refusal(MESSAGE)).toMatchObject({ code: 'SCHEMA_REGISTRY', response: { status: 200 } });
    expect(await down.refusal(ANN, { subject: 'users' })).toMatchObject({
      code: 'SCHEMA_REGISTRY',
      response: undefined,
    });

    const up = await withRegistry();
    expect((await up.refusal(ANN, { subject: 'nobody' })).code).toBe('SCHEMA_REGISTRY');
    expect((await up.refusal(ANN)).message).toContain('`subject`');
    expect(up.server.requests).toHaveLength(0);
  });

  test.each([
    ['decoding', MESSAGE, 3],
    ['encoding', ANN, 1],
  ])('a deadline or an abort while %s ends that call alone', async (_name, body, sent) => {
    let open;
    const gate = new Promise((resolve) => {
      open = resolve;
    });
    const { client, server } = await withRegistry(() => gate);
    const call = (options) => client.post('/', { body, headers: AVRO, avro: { subject: 'users' }, ...options });
    const controller = new AbortController();
    const aborted = rejection(call({ signal: controller.signal }));
    const patient = call({});
    expect((await rejection(call({ timeout: 1000 }))).code).toBe('TIMEOUT');
    controller.abort();
    expect((await aborted).code).toBe('ABORTED');
    open();
    expect((await patient).body).toEqual(ANN);
    expect(server.requests).toHaveLength(sent);
  });
});

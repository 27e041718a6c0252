import { type AvroSettings, avro, SchemaRegistryError, schemaRegistry } from '@scallion/avro';
import { createClient, createStack, DecodeError } from '@scallion/core';
import { json } from '@scallion/json';
import { standard } from '@scallion/standard';
import { describe, expect, it, vi } from 'vitest';
import { rejection, serve } from '../../../core/test/serve.js';
import { record, referring, reply, serveRegistry } from '../../test/registry-server.js';

const AVRO = { 'content-type': 'avro/binary' };
const User = record('User', { name: 'string' });
/** The magic byte, the id 258, and the string "Ada". */
const ADA = '00' + '00000102' + '06416461';

/** A service that answers `/<hex>` with those bytes, and a registry in which `User` has the id 258. */
async function setUp(settings: AvroSettings = {}) {
  const schemas = await serveRegistry();
  schemas.register('users', User, { id: 258 });
  const service = await serve((_request, response, { url }) =>
    response.writeHead(200, AVRO).end(Buffer.from(url.slice(1), 'hex')),
  );
  const registry = schemaRegistry({ baseUrl: schemas.url });
  const layer = avro({ registry, subject: 'users', ...settings });
  const client = createClient({ baseUrl: service.url, stack: createStack(json(), layer) });
  const sent = () => service.requests.map(({ body }) => body.toString('hex'));
  return { schemas, service, layer, client, sent };
}

describe('a response', () => {
  it('is read with the schema that it names, fetched once for 100 calls', async () => {
    const { client, schemas, service } = await setUp();
    const release = schemas.hold();
    const calls = Promise.all(Array.from({ length: 100 }, () => client.get(ADA)));
    await vi.waitFor(() => expect(service.requests).toHaveLength(100), 10_000);
    release();
    expect((await calls).map(({ body }) => body)).toEqual(Array(100).fill({ name: 'Ada' }));
    expect(schemas.paths()).toEqual(['/schemas/ids/258']);
  });

  it('is resolved against readerSchema, through references', async () => {
    const Owner = {
      ...record('Owner'),
      aliases: ['User'],
      fields: [...User.fields, { name: 'age', type: 'int', default: 3 }],
    };
    const { client, schemas } = await setUp({ readerSchema: record('Sale', { from: Owner }) });
    schemas.register('User', User);
    schemas.register('Car', record('Car', { owner: 'User' }), referring('User'));
    schemas.register('sales', record('Sale', { from: 'User', car: 'Car' }), { id: 9, ...referring('Car', 'User') });
    expect((await client.get('0000000009' + '0241' + '0242')).body).toEqual({ from: { name: 'A', age: 3 } });
  });

  it.each([
    ['an unknown id', '0000000007', /id 7 is unknown/],
    ['an id that no registry gives', '00ffffffff', /4294967295/],
    ['another magic byte', '010000010200', /magic byte/],
    ['half an id', '000000', /truncated/],
    ['trailing bytes', `${ADA}00`, /trailing/],
  ])('with %s is a DecodeError that keeps the response', async (_what, hex, message) => {
    const { client } = await setUp();
    const error = await rejection(client.get(hex));
    expect(error).toBeInstanceOf(DecodeError);
    expect(error.message).toMatch(message);
    expect(Buffer.from(error.response.bytes).toString('hex')).toBe(hex);
  });

  it('fails while the registry is down, without a repeat or a mark against the service, and is read once it is back', async () => {
    const { schemas, service, layer } = await setUp();
    const stack = standard({ circuitBreaker: { failureThreshold: 1 } }).use(layer);
    const client = createClient({ baseUrl: service.url, stack });
    const mend = schemas.breakWith((response) => reply(response, 503, {}));
    const error = await rejection(client.get(ADA));
    expect(error).toBeInstanceOf(SchemaRegistryError);
    expect([error.response.status, error.cause.response.status]).toEqual([200, 503]);
    mend();
    expect((await client.get(ADA)).body).toEqual({ name: 'Ada' });
    expect(service.requests).toHaveLength(2);
  });

  it('needs no registry once its schema is known', async () => {
    const { client, schemas } = await setUp();
    await client.get(ADA);
    await schemas.server.close();
    expect((await client.get(ADA)).body).toEqual({ name: 'Ada' });
  });
});

describe('a request', () => {
  const ada = { body: { name: 'Ada' }, headers: AVRO };

  it("is written with the subject's latest schema or a given version, fetched once", async () => {
    const { client, schemas, sent } = await setUp();
    schemas.register('users', record('User', { name: ['null', 'string'] }), { id: 3 });
    await Promise.all([client.post('', ada), client.post('', ada)]);
    await client.post('', { ...ada, avro: { version: 1 } });
    expect(sent()).toEqual(['00000000030206416461', '00000000030206416461', ADA]);
    expect(schemas.paths()).toEqual(['/subjects/users/versions/latest', '/subjects/users/versions/1']);
  });

  it('takes a default beyond 2^53 exactly', async () => {
    const { client, schemas, sent } = await setUp({ subject: 'counts' });
    const fields = '[{"name":"n","type":"long","default":9007199254740993}]';
    schemas.register('counts', `{"type":"record","name":"Count","fields":${fields}}`, { id: 1 });
    await client.post('', { body: {}, headers: AVRO });
    expect(sent()).toEqual(['0000000001' + '8280808080808020']);
  });

  it('is not sent where the value does not fit or the subject is unknown', async () => {
    const { client, sent } = await setUp();
    await expect(client.post('', { ...ada, body: { name: 1 } })).rejects.toThrow(/name/);
    await expect(client.post('', { ...ada, avro: { subject: 'cars' } })).rejects.toThrow(/"cars".*no such subject/);
    expect(sent()).toEqual([]);
  });

  it('is not sent while the registry is down, and is once it is back', async () => {
    const { client, schemas, sent } = await setUp();
    const mend = schemas.breakWith((response) => response.destroy());
    expect(await client.safe.post('', ada)).toMatchObject({ ok: false, error: { code: 'SCHEMA_REGISTRY' } });
    mend();
    await client.post('', ada);
    expect(sent()).toEqual([ADA]);
  });
});

describe.each([
  ['reading', { method: 'GET', url: ADA }],
  ['writing', { method: 'POST', url: ADA, body: { name: 'Ada' }, headers: AVRO }],
])('a caller that waits for the registry while %s', (_when, call) => {
  it.each(['ABORTED', 'TIMEOUT'])('leaves with %s at once, and the others get the same fetch', async (code) => {
    const { client, schemas, service } = await setUp();
    const release = schemas.hold();
    const controller = new AbortController();
    const limit = code === 'TIMEOUT' ? { timeout: 300 } : { signal: controller.signal };
    const leaver = rejection(client.request({ ...call, ...limit }));
    await Promise.race([leaver, vi.waitUntil(() => schemas.requests.length === 1, 10_000)]);
    const stayer = client.request(call);
    controller.abort();
    expect((await leaver).code).toBe(code);
    release();
    expect((await stayer).body).toEqual({ name: 'Ada' });
    expect(schemas.requests).toHaveLength(1);
    expect(service.requests.filter(({ method }) => method === 'POST')).toHaveLength(call.method === 'POST' ? 1 : 0);
  });
});

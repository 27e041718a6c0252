import { schemaRegistry } from '@scallion/avro';
import { expect, test } from 'vitest';
import { hex, join, logical } from '../../test/bytes.js';
import { echo } from '../../test/echo.js';
import { serveRegistry } from '../../test/registry-server.js';

const HEADER = hex('00 00000001');

async function setUp(schema: unknown = 'bytes') {
  const server = await serveRegistry();
  server.register('blobs', JSON.stringify(schema));
  return echo({ registry: schemaRegistry({ baseUrl: server.url }), subject: 'blobs' });
}

test.each(['', 'ff00', '04 6869', '00 00000001'])(
  'a Confluent message of bytes is its header and then "%s", in both directions',
  async (payload) => {
    const { read, server } = await setUp();
    const bytes = hex(payload);
    expect([await read(join(HEADER, bytes)), await read({ bytes })]).toEqual([bytes, bytes]);
    expect(server.requests.map(({ body }) => body)).toEqual([join(HEADER, bytes), join(HEADER, bytes)]);
  },
);

test('a decimal has no length either', async () => {
  const { send } = await setUp(logical('bytes', 'decimal', { precision: 4, scale: 2 }));
  const { bytes, body } = await send('12.34');
  expect([Buffer.from(bytes), body]).toEqual([join(HEADER, hex('04d2')), '12.34']);
});

test('`readerSchema` applies', async () => {
  expect(await (await setUp()).read(join(HEADER, hex('6869')), { readerSchema: 'string' })).toBe('hi');
});

test('bytes in a union or a bare datum keep their length', async () => {
  const { read, send } = await setUp(['null', 'bytes']);
  expect(await read(join(HEADER, hex('02 02 ff')))).toEqual(hex('ff'));
  expect(Buffer.from((await send({ bytes: hex('ff') }, { schema: 'bytes' })).bytes)).toEqual(hex('02 ff'));
});

test.each(['text', { bytes: 'text' }, { bytes: hex('ff'), more: 1 }])('%o is not sent for bytes', async (body) => {
  const { refusal, server } = await setUp();
  expect((await refusal(body)).message).toContain('expected { bytes }');
  expect(server.requests).toHaveLength(0);
});

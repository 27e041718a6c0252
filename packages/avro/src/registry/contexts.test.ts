import { schemaRegistry } from '@scallion/avro';
import { expect, test } from 'vitest';
import { hex } from '../../test/bytes.js';
import { echo } from '../../test/echo.js';
import { record, referring, serveRegistry } from '../../test/registry-server.js';

const MESSAGE = hex('00 00000001 02 04');

/** Id 1 has the same two fields in both contexts, in opposite orders. */
async function setUp() {
  const server = await serveRegistry();
  server.register('sales', record('Order', { price: 'int', count: 'int' }), { id: 1 });
  server.register(':.eu:orders', record('Order', { count: 'int', price: 'int' }), { id: 1 });
  const registry = schemaRegistry({ baseUrl: server.url });
  return { ...(await echo({ registry })), server, registry };
}

test("an id is that of the subject's context, and is remembered for each context", async () => {
  const { read, server } = await setUp();
  for (const subject of [':.eu:orders', ':.eu:other', ':.eu:'])
    expect(await read(MESSAGE, { subject })).toEqual({ count: 1, price: 2 });
  for (const subject of [undefined, 'sales', ':.:sales'])
    expect(await read(MESSAGE, { subject })).toEqual({ price: 1, count: 2 });
  expect(server.paths().map(decodeURIComponent)).toEqual(['/schemas/ids/1?subject=:.eu:', '/schemas/ids/1']);
});

test("an id that the context lacks is not taken from the default context's", async () => {
  const { refusal } = await setUp();
  expect((await refusal(MESSAGE, { subject: ':.us:orders' })).message).toContain('id 1 is unknown');
});

test.each([':.eu:orders', 'orders'])(
  'what is written with %s is read back, and spoils no other id',
  async (subject) => {
    const { read, server } = await setUp();
    expect(await read({ count: 1, price: 2 }, { subject })).toEqual({ count: 1, price: 2 });
    expect(server.requests).toHaveLength(1);
    expect(await read(MESSAGE)).toEqual({ price: 1, count: 2 });
  },
);

test('the references of an id are in its context, though the answer names no subject', async () => {
  const { read, server } = await setUp();
  server.register('Item', record('Item', { home: 'int' }));
  server.register(':.eu:Item', record('Item', { abroad: 'int' }));
  server.register(':.eu:carts', record('Cart', { item: 'Item' }), { id: 9, ...referring('Item') });
  expect(await read(hex('00 00000009 02'), { subject: ':.eu:carts' })).toEqual({ item: { abroad: 1 } });
});

test('byId can be given to map', async () => {
  const { registry } = await setUp();
  const [first, second] = await Promise.all([1, 1].map(registry.byId));
  expect([first.schema.fields[0].name, second]).toEqual(['price', first]);
});

import { deflateRawSync } from 'node:zlib';
import avsc from 'avsc';

const ORDER: avsc.Schema = {
  type: 'record',
  name: 'Order',
  fields: [
    { name: 'id', type: 'long' },
    { name: 'customer', type: 'string' },
    { name: 'email', type: ['null', 'string'] },
    { name: 'placedAt', type: { type: 'long', logicalType: 'timestamp-millis' } },
    { name: 'status', type: { type: 'enum', name: 'Status', symbols: ['OPEN', 'PAID', 'SHIPPED'] } },
    { name: 'total', type: { type: 'bytes', logicalType: 'decimal', precision: 12, scale: 2 } },
    { name: 'isGift', type: 'boolean' },
    { name: 'labels', type: { type: 'map', values: 'string' } },
    {
      name: 'lines',
      type: {
        type: 'array',
        items: {
          type: 'record',
          name: 'Line',
          fields: [
            { name: 'sku', type: 'string' },
            { name: 'quantity', type: 'int' },
            { name: 'weight', type: 'double' },
          ],
        },
      },
    },
  ],
};

export const ORDERS: avsc.Schema = { type: 'array', items: ORDER };
export const BLOCK_RECORDS = 500;

const SYNC = Buffer.from('0123456789abcdef');
const long = avsc.Type.forSchema('long');
const bytes = avsc.Type.forSchema('bytes');
const order = avsc.Type.forSchema(ORDER);

/** In the base types, as avsc writes them. */
export function makeOrders(count: number): object[] {
  return Array.from({ length: count }, (_, index) => ({
    id: 5_000_000_000 + index,
    customer: `${index % 10 === 0 ? 'Zoë Müller' : 'Ann Baker'} ${index}`,
    email: index % 3 === 0 ? null : `customer${index}@example.test`,
    placedAt: 1_760_000_000_000 + index * 977,
    status: ['OPEN', 'PAID', 'SHIPPED'][index % 3],
    total: Buffer.from([1, (index >> 8) & 255, index & 255]),
    isGift: index % 7 === 0,
    labels: { channel: index % 2 ? 'web' : 'store', region: `eu-${index % 5}` },
    lines: Array.from({ length: 1 + (index % 4) }, (_, line) => ({
      sku: `SKU-${(index * 31 + line) % 9973}`,
      quantity: 1 + line,
      weight: index / 7 + line,
    })),
  }));
}

export function containerHeader(): Buffer {
  const metadata = { 'avro.schema': Buffer.from(JSON.stringify(ORDER)), 'avro.codec': Buffer.from('deflate') };
  const encoded = avsc.Type.forSchema({ type: 'map', values: 'bytes' }).toBuffer(metadata);
  return Buffer.concat([Buffer.from('Obj\x01'), encoded, SYNC]);
}

export function containerBlock(): Buffer {
  const data = Buffer.concat(makeOrders(BLOCK_RECORDS).map((value) => order.toBuffer(value)));
  return Buffer.concat([long.toBuffer(BLOCK_RECORDS), bytes.toBuffer(deflateRawSync(data)), SYNC]);
}

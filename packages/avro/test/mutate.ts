/** Run in a process with a small heap: decodes damaged and oversized bodies, and prints how they ended. */
import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { type AvroOptions, avro, avroRecords } from '@scallion/avro';
import { createClient, createResponse, createStack } from '@scallion/core';
import fc from 'fast-check';
import { recordCases } from './arbitraries.js';
import { arrayOf, block, header, hex, join, long, mapOf, record } from './bytes.js';
import { containers } from './samples.js';

const headers = { 'content-type': 'avro/binary' };
const client = createClient({
  baseUrl: 'http://127.0.0.1',
  stack: createStack(avro()),
  adapter: async ({ body }) => createResponse({ headers, body }),
});

let state = 6;
function below(limit: number) {
  state = (state * 48271) % 2147483647;
  return state % limit;
}

function damage(body: Buffer) {
  // Most of a sample file is its header, so half the damage goes to its end.
  const at = below(2) ? below(body.length) : body.length - 1 - below(Math.min(body.length, 200));
  const [before, after] = [body.subarray(0, at), body.subarray(at + 1)];
  return [
    () => before,
    () => join(before, after),
    () => join(before, Buffer.from([below(256)]), after),
    () => join(before, Buffer.from([body[at] ^ (1 << below(8))]), after),
    () => join(before, long((below(2) ? 1n : -1n) << BigInt(below(63))), after),
  ][below(5)]();
}

async function outcome(body: Buffer, options: AvroOptions = {}, stream = false) {
  try {
    const response = await client.post('/', { body, headers, avro: options, stream });
    if (stream) for await (const _record of avroRecords(response));
    return 'value';
  } catch (error) {
    return error.response && error.code ? error.code : String(error.stack);
  }
}

const mutated: Record<string, number> = {};
async function mutate(body: Buffer, rounds: number, options?: AvroOptions, stream?: boolean) {
  for (let round = 0; round < rounds && body.length > 0; round++) {
    const result = await outcome(damage(body), options, stream);
    mutated[result] = (mutated[result] ?? 0) + 1;
  }
}

for (const path of containers) {
  await mutate(readFileSync(path), 60);
  await mutate(readFileSync(path), 20, {}, true);
}
for (const [schema, values] of fc.sample(recordCases, { seed: 6, numRuns: 60 })) {
  for (const framing of ['datum', 'single-object', 'container'] as const) {
    const body = framing === 'container' ? values : values[0];
    const { bytes } = await client.post('/', { body, headers, avro: { schema, framing } });
    await mutate(Buffer.from(bytes), 15, { schema });
  }
}

const MANY = 12_000_000;
const bomb = (schema: unknown, item: string) =>
  join(header(schema, 'deflate'), block(MANY, deflateRawSync(Buffer.alloc((MANY * item.length) / 2, item, 'hex'))));
let doubling: unknown = record('R0', { a: 'null' });
for (let level = 1; level < 40; level++) doubling = record(`R${level}`, { a: doubling, b: `R${level - 1}` });
const wide = record('Wide', { ...Object.fromEntries([...Array(500).keys()].map((n) => [`f${n}`, 'null'])), z: 'int' });

const oversized = {
  nulls: await outcome(join(long(1e8), long(0)), { schema: arrayOf('null') }),
  emptyRecords: await outcome(join(long(1e8), long(0)), { schema: arrayOf(record('Empty', {})) }),
  emptyBlock: await outcome(join(header('null'), block(1e8, hex('')))),
  doubling: await outcome(join(header(doubling), block(1, hex('')))),
  wide: await outcome(join(header(wide), block(1e6, Buffer.alloc(1e6)))),
  ints: await outcome(bomb('int', '00')),
};
// Fewer than the slots alone would refuse, so that what the values themselves take must be counted.
const few = (schema: unknown, item: Buffer, count = 2_500_000) =>
  join(header(schema, 'deflate'), block(count, deflateRawSync(Buffer.alloc(count * item.length, item))));
Object.assign(oversized, {
  buffers: await outcome(few('bytes', hex('00'))),
  arrays: await outcome(few(arrayOf('int'), hex('02 00 02 00 00'))),
  dates: await outcome(few({ type: 'long', logicalType: 'timestamp-millis' }, hex('00'))),
  numberedMaps: await outcome(few(mapOf('null'), join(long(1), long(4), Buffer.from('1000'), long(0)))),
});
console.log(JSON.stringify({ mutated, oversized }));

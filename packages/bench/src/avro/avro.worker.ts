import { equal } from 'node:assert/strict';
import { once } from 'node:events';
import { avro, avroRecords } from '@scallion/avro';
import { createClient, createResponse, createStack } from '@scallion/core';
import avsc from 'avsc';
import { answerWith, liveBytes } from '../harness/answer.js';
import { BLOCK_RECORDS, containerBlock, containerHeader, makeOrders, ORDERS } from './orders.js';

export type Job =
  | { readonly form: 'array' | 'container'; readonly reader: 'avsc' | 'layer' }
  | { readonly form: 'stream'; readonly origin: string; readonly blocks: number };

const RECORDS = { array: 1000, container: 20 * BLOCK_RECORDS };
const RECORDS_PER_ROUND = 100_000;

const orders = avsc.Type.forSchema(ORDERS);
const bodies = {
  array: orders.toBuffer(makeOrders(RECORDS.array)),
  container: Buffer.concat([containerHeader(), ...Array(RECORDS.container / BLOCK_RECORDS).fill(containerBlock())]),
};
const client = createClient({
  baseUrl: 'http://127.0.0.1',
  stack: createStack(avro()),
  adapter: async ({ url }) =>
    createResponse({
      headers: { 'content-type': 'avro/binary' },
      body: bodies[url.pathname.slice(1) as keyof typeof bodies],
    }),
});

async function containerWithAvsc(): Promise<unknown[]> {
  const records: unknown[] = [];
  // Handed the parsed type, as the layer has its own cached, so that neither side compiles in a round.
  const decoder = new avsc.streams.BlockDecoder({ parseHook: () => (orders as avsc.types.ArrayType).itemsType });
  decoder.on('data', (record) => records.push(record)).end(bodies.container);
  await once(decoder, 'end');
  return records;
}

const READERS = {
  avsc: { array: async () => orders.fromBuffer(bodies.array), container: containerWithAvsc },
  layer: {
    array: async () => (await client.get('/array', { avro: { schema: ORDERS } })).body,
    container: async () => (await client.get('/container')).body,
  },
};

/** The most live memory at ten points along the way. */
async function peakOfStream(origin: string, blocks: number): Promise<number> {
  const response = await createClient({ stack: createStack(avro()) }).get(`${origin}/${blocks}`, { stream: true });
  const total = blocks * BLOCK_RECORDS;
  let count = 0;
  let peak = 0;
  for await (const _record of avroRecords(response)) {
    if (count++ % (total / 10) === total / 20) peak = Math.max(peak, liveBytes());
  }
  equal(count, total);
  return peak;
}

answerWith(async (job: Job) => {
  if (job.form === 'stream') return peakOfStream(job.origin, job.blocks);
  const before = process.cpuUsage();
  for (let count = 0; count < RECORDS_PER_ROUND; count += RECORDS[job.form])
    equal((await READERS[job.reader][job.form]()).length, RECORDS[job.form]);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / RECORDS_PER_ROUND;
});

import { once } from 'node:events';
import { avro, avroRecords } from '@scallion/avro';
import { AbortError, createClient, createResponse, createStack, HttpError, ValidationError } from '@scallion/core';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { rejection, serve } from '../../core/test/serve.js';
import { block, header, hex, join, long, sized } from '../test/bytes.js';
import { AVRO, echo } from '../test/echo.js';

const FILE = join(header('int'), block(2, hex('02 04')), block(1, hex('06')));

async function collect(records, into = []) {
  for await (const record of records) into.push(record);
  return into;
}

/** A response whose server sends `start` and then holds the connection open. */
async function unfinished(start, settings = {}, options = {}) {
  let closed;
  const server = await serve((_request, response) => {
    closed = once(response, 'close');
    response.writeHead(200, AVRO).write(start);
  });
  const client = createClient({ baseUrl: server.url, stack: createStack(avro(settings)) });
  return { response: await client.get('/', { stream: true, ...options }), closed };
}

test('records come before the body ends, and leaving the loop closes the connection', async () => {
  const { response, closed } = await unfinished(FILE);
  const seen = [];
  for await (const record of avroRecords(response)) if (seen.push(record) === 3) break;
  await closed;
  await response.finished;
  expect(seen).toEqual([1, 2, 3]);
});

test.each(['before the first read', 'while a read waits'])('return() closes the connection %s', async (when) => {
  const { response, closed } = await unfinished(FILE.subarray(0, 10));
  const records = avroRecords(response);
  const waiting = when === 'while a read waits' ? records.next() : undefined;
  await records.return();
  await closed;
  expect(await (waiting ?? records.next())).toEqual({ done: true, value: undefined });
});

test('chunks may be of any size', async () => {
  async function* body() {
    for (const byte of FILE) yield* [new Uint8Array([byte]), new Uint8Array(0)];
  }
  expect(await collect(avroRecords(createResponse({ body: body() })))).toEqual([1, 2, 3]);
});

test('no block is asked for until its records are', async () => {
  let blocks = 0;
  async function* body() {
    yield header('int');
    for (;;) yield block(2, join(long(++blocks), long(0)));
  }
  const records = avroRecords(createResponse({ body: body() }));
  for (let count = 0; count < 4; count++) await records.next();
  await new Promise(setImmediate);
  expect(blocks).toBe(2);
});

test('`schema` checks and converts each record, and a misfit closes the connection', async () => {
  const { response, closed } = await unfinished(FILE);
  const schema = z
    .number()
    .max(2)
    .transform(async (value) => `#${value}`);
  const seen = [];
  const error = await rejection(collect(avroRecords(response, { schema }), seen));
  await closed;
  expect(seen).toEqual(['#1', '#2']);
  expect(error).toBeInstanceOf(ValidationError);
  expect(error.message).toContain('index 2');
});

test('a truncated stream gives its whole blocks, and then a DecodeError', async () => {
  const response = await (await echo()).client.post('/', { body: FILE.subarray(0, -1), stream: true });
  const seen = [];
  const error = await rejection(collect(avroRecords(response), seen));
  expect([seen, error.code, error.response]).toEqual([[1, 2], 'DECODE', response]);
});

test('a block that claims too much is refused before it arrives', async () => {
  const { response, closed } = await unfinished(join(header('int'), long(1), long(2 ** 40)));
  const error = await rejection(collect(avroRecords(response)));
  await closed;
  expect(error.code).toBe('TOO_LARGE');
  await expect(response.finished).rejects.toBe(error);
});

test("the layer's and the call's settings apply, and limits hold for each block and record", async () => {
  const { client } = await echo({ readerSchema: 'bytes' });
  const body = join(header('string'), ...Array(9).fill(block(2, join(sized('ab'), sized('ab')))));
  const limits = { maxDecompressedBytes: 6, maxMemoryBytes: 300 };
  const stream = () => client.post('/', { body, stream: true, avro: { limits } });
  expect(await collect(avroRecords(await stream()))).toEqual(Array(18).fill(Buffer.from('ab')));
  expect(await collect(avroRecords(await stream(), { readerSchema: 'string' }))).toEqual(Array(18).fill('ab'));
  limits.maxDecompressedBytes = 5;
  expect((await rejection(collect(avroRecords(await stream())))).code).toBe('TOO_LARGE');
});

test('an abort ends the loop in the middle of a block', async () => {
  const controller = new AbortController();
  const start = join(header('int'), block(1000, Buffer.alloc(1000)));
  const records = avroRecords((await unfinished(start, {}, { signal: controller.signal })).response);
  await records.next();
  controller.abort();
  const seen = [];
  expect(await rejection(collect(records, seen))).toBeInstanceOf(AbortError);
  expect(seen.length).toBeLessThan(3);
});

test('a status outside 2xx is an HttpError, and a 204 has no records', async () => {
  const { client } = await echo();
  const answer = (status) => client.post('/', { body: 'no', headers: { 'x-status': status }, stream: true });
  expect(await rejection(collect(avroRecords(await answer('503'))))).toBeInstanceOf(HttpError);
  expect(await collect(avroRecords(await answer('204')))).toEqual([]);
});

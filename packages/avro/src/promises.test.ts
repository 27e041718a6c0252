import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { avroRecords } from '@scallion/avro';
import { expect, test } from 'vitest';
import { block, header, hex, join, mapOf, record } from '../test/bytes.js';
import { AVRO, echo } from '../test/echo.js';

class Later {
  #value;
  constructor(value) {
    this.#value = value;
  }
  // biome-ignore lint/suspicious/noThenProperty: another library's promise
  then(resolve) {
    resolve(this.#value);
  }
}

const promises = [
  ['a promise', (value) => Promise.resolve(value)],
  ["another realm's promise", (value) => runInNewContext('Promise.resolve(value)', { value })],
  ['a thenable', (value) => new Later(value)],
];

test.each(promises)("avroRecords waits for a schema's result in %s", async (_what, promise) => {
  const validate = (value) => promise(value === 1 ? { value: 'one' } : { issues: [{ message: 'not one' }] });
  const { client } = await echo();
  const body = join(header('int'), block(2, hex('02 04')));
  const response = await client.post('/', { body, headers: AVRO, stream: true });
  const records = avroRecords(response, { schema: { '~standard': { version: 1, vendor: 'test', validate } } });
  expect((await records.next()).value).toBe('one');
  await expect(records.next()).rejects.toMatchObject({ code: 'VALIDATION' });
});

test.each([
  ...promises.map(([what, promise]) => [what, () => promise({ a: 1 }), 'await it']),
  ['a stream', () => Readable.from([]), 'read it'],
  ['an async iterable', () => ({ async *[Symbol.asyncIterator]() {} }), 'read it'],
  ['a generator', function* () {}, 'got Generator'],
])('%s is not sent as an empty record or map', async (_what, make, advice) => {
  const { refusal, server } = await echo();
  for (const type of [record('Inner', { a: ['null', 'int'] }), mapOf('int')]) {
    const error = await refusal({ v: make() }, { schema: record('Outer', { v: type }) });
    expect([error.code, error.message]).toEqual(['CONFIG', expect.stringContaining(advice)]);
  }
  expect(server.requests).toHaveLength(0);
});

test("another library's collection is not sent as an empty map", async () => {
  const { refusal } = await echo({ schema: record('Outer', { v: mapOf('int') }) });
  const v = { [Symbol.iterator]: () => [['a', 1]].values() };
  expect((await refusal({ v })).message).toContain('a map as a plain object');
});

import { inspect } from 'node:util';
import { constants, createGzip } from 'node:zlib';
import {
  ConfigError,
  createClient,
  DecodeError,
  fetchAdapter,
  TimeoutError,
  TooLargeError,
  undiciAdapter,
  ValidationError,
} from '@scallion/core';
import { sse } from '@scallion/sse';
import { standard } from '@scallion/standard';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { answering, cut, drain } from '../../core/test/items.js';
import { serve } from '../../core/test/serve.js';

const TYPE = 'text/event-stream';
const HEAD = { 'content-type': TYPE };
const read = (chunks, settings?) => drain(sse(answering(chunks, TYPE), {}, settings));
const message = (data, id = '') => ({ event: 'message', data, id });
const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { maxLength: 6 });
const ending = fc.constantFrom('\n', '\r\n', '\r');
const mark = fc.constantFrom('', '\ufeff');

test.each([
  ['joins data lines', 'data: a\ndata\ndata:b:c\n\n', [message('a\n\nb:c')]],
  ['takes off one space only', 'data:  a \n\ndata:\ta\n\n', [message(' a '), message('\ta')]],
  ['gives empty data', 'data\n\ndata:\n\n', [message(''), message('')]],
  ['skips comments and unknown fields', ': hi\nData: a\n data: b\ndata2: c\n\ndata: d\n\n', [message('d')]],
  [
    'forgets a type with its event',
    'event: a\n\ndata: 1\n\nevent: b\nevent\ndata: 2\n\n',
    [message('1'), message('2')],
  ],
  ['keeps an id until it is reset', 'id: 7\n\ndata: a\n\nid\ndata: b\n\n', [message('a', '7'), message('b')]],
  ['ignores an id with NUL', 'id: 1\nid: 2\0\ndata: a\n\n', [message('a', '1')]],
  ['drops an unfinished last event', 'data: a\n\ndata: b\n', [message('a')]],
  ['drops one BOM only', '\ufeff\ufeffdata: a\n\ndata: \ufeffb\n\n', [message('\ufeffb')]],
  ['replaces malformed bytes', Buffer.from('data: a\xff\n\n', 'latin1'), [message('a\ufffd')]],
])('%s', async (_rule, text, items) => {
  expect(await read([text])).toEqual({ items });
  expect(await read(cut(text, [1]))).toEqual({ items });
});

test('gives the same events whatever the chunks, line endings or BOM', async () => {
  const text = fc.string({ unit: 'binary' }).map((value) => value.replace(/[\r\n\0]/g, ''));
  const events = fc.array(fc.record({ event: text, id: text, lines: fc.array(text, { minLength: 1, maxLength: 3 }) }));
  const property = fc.asyncProperty(events, mark, ending, sizes, async (sent, bom, end, steps) => {
    const lines = sent.flatMap(({ event, id, lines }) => [
      `event: ${event}`,
      ':',
      ...lines.map((line) => `data: ${line}`),
      `id: ${id}`,
      '',
    ]);
    expect(await read(cut(bom + lines.map((line) => line + end).join(''), steps))).toEqual({
      items: sent.map(({ event, id, lines }) => ({ event: event || 'message', id, data: lines.join('\n') })),
    });
  });
  await fc.assert(property, { seed: 8, numRuns: 150 });
});

test("the limit counts the bytes of an event's lines, and comments do not add up", async () => {
  const lines = [...Array(5).fill(': keep alive'), 'data:é', 'data:é', '', 'data:é', 'data:éa', '', ''];
  const property = fc.asyncProperty(mark, ending, sizes, async (bom, end, steps) => {
    const { items, error } = await read(cut(bom + lines.join(end), steps), { maxItemBytes: 14 });
    expect(items).toEqual([message('é\né')]);
    expect(error).toBeInstanceOf(TooLargeError);
    expect(error.message).toMatch(/^Event 2 is larger/);
  });
  await fc.assert(property, { seed: 8 });
});

test.each(['data\n', 'data: a', ': a'])('refuses %j without end', async (piece) => {
  function* endless() {
    for (;;) yield piece;
  }
  expect((await read(endless(), { maxItemBytes: 1000 })).error).toBeInstanceOf(TooLargeError);
});

test('with a schema, data is exact JSON; other types and the sentinel are not parsed', async () => {
  const text =
    'event: ping\ndata: hi\n\ndata: {"id":\ndata: 9007199254740993}\n\nevent: end\ndata: [DONE]\n\ndata: {}\n\n';
  const settings = { schema: z.object({ id: z.bigint() }), events: ['message'] };
  const expected = { items: [message({ id: 9007199254740993n })] };
  expect(await read([text], { ...settings, until: '[DONE]' })).toEqual(expected);
  expect(await read([text], { ...settings, until: ({ event }) => event === 'end' })).toEqual(expected);
});

test.each([
  ['{"token":hunter2}', DecodeError],
  ['{"token":"hunter2"}', ValidationError],
  ['', ValidationError],
])('the data %j fails by the number of its event, even with reconnect', async (data, kind) => {
  const { items, error } = await read([`data: 1\n\ndata: ${data}\n\n`], { schema: z.number(), reconnect: true });
  expect(items).toEqual([message(1)]);
  expect(error).toBeInstanceOf(kind);
  expect(error.message).toMatch(/^Event 2 /);
  expect(inspect(error)).not.toContain('hunter2');
});

test.each([undiciAdapter, fetchAdapter])('gives gzipped events of a POST as they come, on %o', async (adapter) => {
  const gzip = createGzip({ flush: constants.Z_SYNC_FLUSH });
  const server = await serve((_request, response) => {
    gzip.pipe(
      response.writeHead(200, { 'content-type': 'Text/Event-Stream; charset=utf-8', 'content-encoding': 'gzip' }),
    );
    gzip.write('data: a\r\r');
  });
  const client = createClient({ baseUrl: server.url, stack: standard(), adapter: adapter() });
  const events = sse(client, { method: 'POST', body: { prompt: 'hi' } });
  expect((await events.next()).value).toEqual(message('a'));
  gzip.end('\ndata: b\n\n');
  expect(await drain(events)).toEqual({ items: [message('b')] });
  expect(server.requests).toMatchObject([{ headers: { accept: TYPE }, body: Buffer.from('{"prompt":"hi"}') }]);
});

test("reads a cache's answer", async () => {
  const server = await serve((_request, response) => response.writeHead(200, HEAD).end('data: a\n\n'));
  const client = createClient({ baseUrl: server.url, stack: standard({ cache: { ttl: 60_000 } }) });
  await client.get('/', { headers: { accept: TYPE } });
  expect(await drain(sse(client, { url: '/' }))).toEqual({ items: [message('a')] });
  expect(server.requests).toHaveLength(1);
});

test.each([
  [
    'text/html',
    'data: a\n\n',
    expect.objectContaining({ code: 'DECODE', message: expect.stringContaining('text/html') }),
  ],
  [TYPE, 'data: [DONE]\n\n', undefined],
])('closes the connection itself on %s with %j', async (type, text, error) => {
  const server = await serve((_request, response) => response.writeHead(200, { 'content-type': type }).write(text));
  const events = sse(createClient({ baseUrl: server.url }), {}, { until: '[DONE]', reconnect: true });
  expect(await drain(events)).toEqual({ items: [], error });
  await vi.waitFor(() => expect(server.openConnections).toBe(0), { timeout: 5000 });
});

test('comments keep a stream alive past `total` and `idle`, and silence does not', async () => {
  const server = await serve(async (_request, response) => {
    response.writeHead(200, HEAD);
    for (let beat = 0; beat < 25; beat++)
      await new Promise((resolve) => response.write(':\n', () => setTimeout(resolve, 50)));
    response.write('data: a\n\n');
  });
  const { items, error } = await drain(
    sse(createClient({ baseUrl: server.url }), { timeout: { total: 1000, idle: 1000 } }),
  );
  expect(items).toEqual([message('a')]);
  expect(error).toBeInstanceOf(TimeoutError);
  expect(error.phase).toBe('idle');
});

test.each([
  [{ events: [] }, /events/],
  [{ reconnect: 3 }, /reconnect: expected a boolean or an object/],
  [{ reconnect: { delay: -1 } }, /reconnect\.delay/],
  [{ reconnect: { tries: 1 } }, /tries/],
  [{ lastEventId: 'a\nb' }, /lastEventId/],
  [{ bigint: 'string' }, /need a `schema`/],
])('refuses %j at once', (settings, cause) => {
  expect(() => sse(createClient(), {}, settings)).toThrow(ConfigError);
  expect(() => sse(createClient(), {}, settings)).toThrow(cause);
});

import { ConnectionError, createClient, DecodeError } from '@scallion/core';
import { sse } from '@scallion/sse';
import { expect, test } from 'vitest';
import { drain } from '../../core/test/items.js';
import { serve } from '../../core/test/serve.js';

async function read(body, settings = {}, parameters = '') {
  const headers = { 'content-type': `text/event-stream${parameters}` };
  const server = await serve((_request, response) => response.writeHead(200, headers).end(body));
  const { items, error } = await drain(sse(createClient({ baseUrl: server.url }), {}, settings));
  return { data: items.map(({ data }) => data), error };
}
const isEnd = ({ event }) => event === 'end';

test.each([
  ['', '[DONE]'],
  ['data: [DON', '[DONE]'],
  ['data: [DONE]\ndata: more', '[DONE]'],
  ['event: ping\n\n', isEnd],
  ['data: {"do', ({ data }) => JSON.parse(data).done],
])('a response that ends with %j has not met `until`, and is an error', async (tail, until) => {
  const { data, error } = await read(`data: 1\n\n${tail}`, { until });
  expect(data).toEqual(['1']);
  expect(error).toBeInstanceOf(ConnectionError);
  expect(error.message).toContain('`until`');
});

test.each([
  ['data: [DONE]', '[DONE]'],
  ['data: [DONE]\n', '[DONE]'],
  ['data:[DONE]\r\n', '[DONE]'],
  ['event: end\ndata: {}', isEnd],
  ['event: end\n\n\n', isEnd],
])('a last %j meets `until`', async (tail, until) => {
  expect(await read(`data: 1\n\n${tail}`, { until })).toEqual({ data: ['1'] });
});

test('a wrong charset on UTF-8 does no harm', async () => {
  expect(await read('data: ü\ufffd\n\n', {}, ';charset=ISO-8859-1')).toEqual({ data: ['ü\ufffd'] });
});

test('text that really is in another charset is an error, after the events before it', async () => {
  const { data, error } = await read(Buffer.from('data: a\n\ndata: Zürich\n\n', 'latin1'), {}, '; charset="latin1"');
  expect(data).toEqual(['a']);
  expect(error).toBeInstanceOf(DecodeError);
  expect(error.message).toMatch(/^Event 2 is in latin1/);
});

test.each(['', '\ufeff'])('UTF-16 is an error, not an empty stream (%#)', async (mark) => {
  const bytes = () => Buffer.from(`${mark}data: a\n\n`, 'utf16le');
  for (const body of [bytes(), bytes().swap16()]) expect((await read(body)).error).toBeInstanceOf(DecodeError);
});

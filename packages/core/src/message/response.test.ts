import { createClient, createResponse } from '@scallion/core';
import { expect, test } from 'vitest';
import { serve } from '../../test/serve.js';

const hex = (text) => Buffer.from(text, 'hex');

test.each([
  ['text/plain', Buffer.from('é'), 'é'],
  ['text/plain; charset=iso-8859-1', hex('e9'), 'é'],
  ['Text/HTML; Charset="windows-1252"', hex('80939fe9'), '€“Ÿé'],
  ['text/plain; charset=Shift_JIS', hex('93fa967b'), '日本'],
  ['application/json; charset=iso-8859-1', Buffer.from('\ufeff"é"'), '"é"'],
  ['application/json', Buffer.from('\ufeff"é"', 'utf16le'), '"é"'],
  ['application/json', Buffer.from('\ufeff"é"', 'utf16le').swap16(), '"é"'],
  ['text/plain; charset=nonsense;;=', Buffer.from('é'), 'é'],
  ['application/json', hex(''), undefined],
  ['image/png', hex('ff00'), hex('ff00')],
  [';;', hex('ff00'), hex('ff00')],
])('a body of %s is read by BOM, then charset, then as UTF-8 (%#)', async (type, bytes, expected) => {
  const server = await serve((_request, response) => response.writeHead(200, { 'content-type': type }).end(bytes));
  expect((await createClient().get(server.url)).body).toEqual(expected);
});

test('a response says where it came from and how', async () => {
  const server = await serve(({ url }, response) =>
    response.writeHead(url === '/a' ? 302 : 201, { location: url === '/a' ? '/b/' : 'c' }).end('hi'),
  );
  const response = await createClient({ baseUrl: server.url }).get('a');
  expect(response).toMatchObject({ status: 201, statusText: 'Created', attempts: 1, source: 'network' });
  const urls = [...response.via.map(({ url }) => url), response.url, response.request.url, response.location];
  expect(urls.map(({ pathname }) => pathname)).toEqual(['/a', '/b/', '/b/', '/b/c']);
  expect([response.text(), response.bytes.length, response.ms > 0]).toEqual(['hi', 2, true]);
});

test.each([
  [199, 'other', []],
  [299, 'success', ['ok']],
  [300, 'redirection', ['isRedirect']],
  [499, 'clientError', ['isClientError']],
  [500, 'serverError', ['isServerError']],
  [600, 'other', []],
])('%i is %s', (status, type, flags) => {
  const response = createResponse({ status });
  expect(response.statusType).toBe(type);
  expect(['ok', 'isRedirect', 'isClientError', 'isServerError'].filter((flag) => response[flag])).toEqual(flags);
});

test.each([false, true])("an adapter's streamed answer keeps its source, with `stream: %s`", async (stream) => {
  const adapter = async () => createResponse({ source: 'cache', body: new Blob(['a']).stream() });
  const response = await createClient({ adapter }).get('https://a.test', { stream });
  response.stream.cancel();
  expect(response.source).toBe('cache');
});

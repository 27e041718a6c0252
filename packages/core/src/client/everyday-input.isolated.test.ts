import { createClient, createStack } from '@scallion/core';
import { json } from '@scallion/json';
import { afterEach, expect, test, vi } from 'vitest';
import { serve } from '../../test/serve.js';

const FORM = 'application/x-www-form-urlencoded';
const empty = () => serve((_request, response) => response.end());

afterEach(() => vi.restoreAllMocks());

test.each([
  ['application/json', 'application/vnd.shop.v2+form', 'application/vnd.shop.v2+form'],
  ['application/json', 'application/json', 'application/json'],
  ['application/json', undefined, FORM],
  [`${FORM}; charset=utf-8`, undefined, `${FORM}; charset=utf-8`],
])("a form, with the client's type %s and the call's %s, goes as %s", async (usual, own, sent) => {
  const server = await empty();
  const client = createClient({ baseUrl: server.url, headers: { 'content-type': usual }, stack: createStack(json()) });
  await client.post('', { form: { a: 1 }, headers: own && [['Content-Type', own]].values() });
  expect(server.requests[0].headers['content-type']).toBe(sent);
  expect(String(server.requests[0].body)).toBe('a=1');
});

test.each([
  [' ', ''],
  ['\t\n\0', ' \r\n'],
  ['', '\n'],
  ['\uFEFF\u00A0', ''],
])('an absolute URL between %j and %j is trimmed, and credentials stay at home', async (start, end) => {
  const [home, abroad] = [await empty(), await empty()];
  const client = createClient({ baseUrl: `${start}${home.url}/v1${end}`, auth: { bearer: 't' } });
  await client.get(`${start}${home.url}/a${end}`);
  await client.path(`${start}${home.url}/b${end}`).get('c');
  await client.get(`${start}${abroad.url}/{id}${end}`, { params: { id: ' ' } });
  const seen = ({ requests }) => requests.map(({ url, headers }) => [url, headers.authorization]);
  expect(seen(home)).toEqual([
    ['/a', 'Bearer t'],
    ['/b/c', 'Bearer t'],
  ]);
  expect(seen(abroad)).toEqual([['/%20', undefined]]);
});

test('a relative URL keeps its spaces', () => {
  expect(createClient({ baseUrl: 'https://a.test' }).url(' a ').pathname).toBe('/%20a%20');
});

test.each([
  ['followRedirect', 'redirects'],
  ['throwHttpErrors', 'errorMapping'],
  ['retries', 'retry'],
  ['strictSSL', 'tls'],
])(
  '`%s: false` is accepted with one warning that names `%s`, as does the error for other values',
  async (name, ours) => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const client = createClient({ baseUrl: (await empty()).url, [name]: false });
    expect((await client.get('', { [name]: false })).status).toBe(200);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`Use \`${ours}`), 'ScallionWarning']]);
    expect(() => client.with({ [name]: 1 })).toThrow(`Use \`${ours}`);
  },
);

test('`false` for an absent layer is silent', () => {
  const warn = vi.spyOn(process, 'emitWarning');
  createClient({ retry: false, cache: false, json: false, limit: false, hedge: false, tenant: false });
  expect(warn).not.toHaveBeenCalled();
});

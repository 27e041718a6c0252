import { inspect } from 'node:util';
import { createClient, createResponse, isSecret, redactUrl } from '@scallion/core';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

const printed = (value) => `${JSON.stringify(value)} ${inspect(value, { depth: null })} ${value.stack}`;

test('errors, responses, requests and clients print briefly and without secrets', async () => {
  const server = await serve((_request, response) =>
    response.writeHead(500, { 'set-cookie': 'id=HUSH', location: '/?token=HUSH' }).end('HUSH'),
  );
  const client = createClient({
    baseUrl: `${server.url.replace('//', '//HUSH:HUSH@')}?api_key=HUSH`,
    headers: { cookie: 'HUSH', 'x-api-key': 'HUSH', 'x-pin': 'HUSH' },
    query: { pin: 'HUSH', user: { password: 'HUSH' }, next: '/in?token=HUSH' },
    auth: { bearer: 'HUSH' },
    secrets: ['X-Pin', 'pin'],
  });
  const error = await rejection(client.post('', { body: 'HUSH', schema: v.string() }));
  const { request, response } = error;
  for (const value of [error, request, response, request.headers, response.headers, client, client.defaults]) {
    expect(printed(value)).not.toContain('HUSH');
    expect(JSON.stringify(value).length).toBeLessThan(1000);
  }
});

test.each([
  ['https://me:HUSH/HUSH@api.test', {}],
  ['https://me:HUSH HUSH@api.test:port', {}],
  ['/x?token=HUSH', {}],
  ['https://api.test?pin=HUSH', { secrets: ['pin'], typo: 1 }],
  ['https://api.test', { auth: { bearer: 'HUSH\n' } }],
  ['https://api.test', { headers: { 'authorization: HUSH': '' } }],
])('refusing %s with %j prints no secret', async (url, options) => {
  const error = await rejection((async () => createClient().url(url, options))());
  expect(error.code).toBe('CONFIG');
  expect(printed(error)).not.toContain('HUSH');
});

test("a schema's message does not quote a secret field", async () => {
  const client = createClient({ adapter: async () => createResponse({ body: { token: 'HUSH' } }) });
  const error = await rejection(client.get('https://api.test', { schema: v.object({ token: v.number() }) }));
  expect(error.message).toContain('token: ');
  expect(printed(error)).not.toContain('HUSH');
});

test('names are secret by their look', () => {
  const secret = ['Proxy-Authorization', 'apiKey', 'apiKeyValue', 'userPwd', 'X-Amz-Signature', 'sig', 'client_secret'];
  expect(secret.filter((name) => !isSecret(name))).toEqual([]);
  expect(['author', 'keyword', 'design', 'passenger', 'page'].filter((name) => isSecret(name))).toEqual([]);
});

test.each(['https://api.test:8443/@me?page=2', 'http://[::1]/a@b'])('%s prints as it is', (url) => {
  expect(redactUrl(url)).toBe(url);
});

import { inspect } from 'node:util';
import { createClient, createResponse, isSecret, redactUrl, secretsIn } from '@scallion/core';
import { expect, test } from 'vitest';
import { serve } from '../../test/serve.js';

const api = createClient({ baseUrl: 'https://a.test/v1', adapter: async () => createResponse({}) });
const shown = ({ request }) => redactUrl(request.url, request.secrets);

test.each([
  ['/bot{token}/getMe', { token: '123:HUSH-HUSH' }, '/v1/botREDACTED/getMe'],
  ['https://a.test/bot{token}/getMe', { token: 'HUSH' }, '/botREDACTED/getMe'],
  ['https://a.test{/id,token}', { id: 1, token: 1 }, '/1/REDACTED'],
  ['/files/{key}/a?a=a', { key: 'a' }, '/v1/files/REDACTED/a?a=a'],
  ['/files/{key}', { key: 'files' }, '/v1/files/REDACTED'],
  ['/{key}/{secret}x', { key: 'v1', secret: '1' }, '/v1/REDACTED/REDACTEDx'],
  ['/é/{+key}.json', { key: 'a/é' }, '/v1/%C3%A9/REDACTED.json'],
  ['/x{;token}', { token: 'x' }, '/v1/x;token=REDACTED'],
  ['/x?n=1&t={token}', { token: '1' }, '/v1/x?n=1&t=REDACTED'],
  ['/x?k={+token}', { token: "HUSH'HUSH" }, '/v1/x?k=REDACTED'],
  ['/x?k={+token}&n=1', { token: "a'b" }, '/v1/x?k=REDACTED&n=1'],
  ['/x{#token}', { token: 'a?b&c#d' }, '/v1/x#REDACTED'],
  ['/x{?auth*}', { auth: { a: 'HUSH', b: 'HUSH' } }, '/v1/x?REDACTED'],
  ['/cards/{PIN}', { PIN: 1234 }, '/v1/cards/REDACTED'],
  ['/countries/{code}/{id}', { code: 'NZ', id: 7 }, '/v1/countries/NZ/7'],
])('%s with %j prints as %s', async (template, params, path) => {
  const response = await api.get(template, { params, secrets: ['pin'] });
  expect(shown(response)).toBe(`https://a.test${path}`);
  expect(redactUrl(template, response.request.secrets)).toBe(redactUrl(template));
});

test('a secret given to path() is hidden in the client, its descendants and their calls', async () => {
  const bot = api
    .path('/bot{token}', { token: 'HUSH' })
    .with({ secrets: ['pin'] })
    .path(['chats']);
  const response = await bot.get('/{pin}', { params: { pin: 7 } });
  expect(shown(response)).toBe('https://a.test/v1/botREDACTED/chats/REDACTED');
  expect(shown(await bot.get(new URL('https://a.test/v1/botHUSH/next')))).toBe('https://a.test/v1/botREDACTED/next');
  const printed = [bot, bot.defaults, response, response.request, response.request.secrets];
  expect(inspect(printed, { showHidden: true }) + JSON.stringify(printed)).not.toContain('HUSH');
});

test.each([
  ['1:HUSH-HUSH', '/v2/1:HUSH-HUSH/me', '/v2/REDACTED/me'],
  ['1:HUSH-HUSH', '/in?next=%2Fbot1%253AHUSH-HUSH%2Fme', '/in?next=%2FbotREDACTED%2Fme'],
  ['2', '/v2/bot2/me', '/v2/botREDACTED/me'],
  ['2', '/in?next=%2Fbot2%2Fme', '/in?next=%2FbotREDACTED%2Fme'],
])('the value %s stays hidden after a redirect to %s', async (token, location, path) => {
  const server = await serve((request, response) =>
    request.url.startsWith('/bot') ? response.writeHead(302, { location }).end() : response.end(),
  );
  const response = await createClient({ baseUrl: server.url }).get('/bot{token}/me', { params: { token } });
  expect(shown(response)).toBe(server.url + path);
  const [[name, value]] = secretsIn(response.request);
  expect([name, path.replace('REDACTED', value)]).toEqual(['token', location]);
});

test('secretsIn lists the secrets of the path, the query and the headers, as they are spelled there', async () => {
  const { request } = await api.get('/bot{token}/{id}/{secret}', {
    params: { token: '1:a', id: 7, secret: 's' },
    query: { page: 1, api_key: 'a b', code: 'c', sig: '', next: '/in?token=t' },
    headers: { 'x-pin': '1 2', 'x-page': '1' },
    secrets: ['x-pin'],
  });
  expect(secretsIn(request)).toEqual([
    ['token', '1%3Aa'],
    ['secret', 's'],
    ['api_key', 'a%20b'],
    ['code', 'c'],
    ['next', '%2Fin%3Ftoken%3Dt'],
    ['x-pin', '1 2'],
  ]);
});

test('grants are secrets in fields and queries, and `code` in queries alone', () => {
  const grants = ['code_verifier', 'codeVerifier', 'client_assertion', 'assertion', 'device_code', 'SAMLResponse'];
  const names = [...grants, 'code', 'client_assertion_type', 'country_code', 'code_challenge_method'];
  const secretIn = (place) => names.filter((name) => isSecret(name, [], place));
  expect([secretIn('header'), secretIn('field'), secretIn('query')]).toEqual([[], grants, [...grants, 'code']]);
});

import { generateKeyPairSync, randomUUID, sign } from 'node:crypto';
import { inspect } from 'node:util';
import { cache } from '@scallion/cache';
import { createStack } from '@scallion/core';
import { retry } from '@scallion/retry';
import Provider from 'oidc-provider';
import { expect, it, vi } from 'vitest';
import { rejection, serve } from '../../core/test/serve.js';
import { clientOf, serveRefusing, stopClock, tokensAt } from '../test/service.js';
import { clientCredentials } from './index.js';

const formOf = ({ body }) => Object.fromEntries(new URLSearchParams(String(body)));

function layerAt(endpoint, settings = {}) {
  let count = 0;
  const clientAssertion = async () => `hush.jwt.${++count}\n`;
  return clientCredentials({ tokenUrl: `${endpoint.url}/token`, clientId: 'app', clientAssertion, ...settings });
}

async function serveTokens(...statuses) {
  const endpoint = await serve((_request, response) => {
    response.writeHead(statuses.shift() ?? 200);
    response.end(JSON.stringify({ access_token: `t${endpoint.requests.length}`, expires_in: 60 }));
  });
  return endpoint;
}

it('gets a token from an OpenID provider by private_key_jwt', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const endpoint = await serve((request, response) => provider.callback()(request, response), { readBody: false });
  const app = {
    client_id: 'app',
    token_endpoint_auth_method: 'private_key_jwt',
    jwks: { keys: [publicKey.export({ format: 'jwk' })] },
    grant_types: ['client_credentials'],
    response_types: [],
    redirect_uris: [],
  };
  const features = { clientCredentials: { enabled: true }, devInteractions: { enabled: false } };
  const provider = new Provider(endpoint.url, { clients: [app], ttl: { ClientCredentials: 600 }, features });
  function clientAssertion() {
    const claims = {
      iss: 'app',
      sub: 'app',
      aud: endpoint.url,
      jti: randomUUID(),
      exp: Math.ceil(Date.now() / 1000) + 60,
    };
    const text = [{ alg: 'ES256' }, claims]
      .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
      .join('.');
    return `${text}.${sign('sha256', Buffer.from(text), { key: privateKey, dsaEncoding: 'ieee-p1363' }).toString('base64url')}`;
  }
  const service = await serveRefusing();
  await clientOf(service, layerAt(endpoint, { clientAssertion })).get('/');
  expect(await provider.ClientCredentials.find(tokensAt(service)[0])).toMatchObject({ clientId: 'app' });
});

it('sends a new assertion with each attempt, and no secret', async () => {
  const endpoint = await serveTokens(503);
  const stack = createStack(retry({ methods: ['POST'], backoff: { base: 1 } }));
  await clientOf(await serveRefusing(), layerAt(endpoint, { stack })).get('/');
  expect(endpoint.requests.map(formOf)).toEqual(
    ['hush.jwt.1', 'hush.jwt.2'].map((assertion) => ({
      grant_type: 'client_credentials',
      client_id: 'app',
      client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
      client_assertion: assertion,
    })),
  );
  expect(endpoint.requests[0].headers.authorization).toBeUndefined();
});

it('keeps cache entries from one assertion to the next, for that client alone', async () => {
  const advance = stopClock();
  const [endpoint, service, shared] = [await serveTokens(), await serveRefusing(), cache({ ttl: 3_600_000 })];
  const client = clientOf(service, layerAt(endpoint), shared);
  await client.get('/');
  advance(120_000);
  await client.get('/');
  await clientOf(service, layerAt(endpoint, { clientId: 'other' }), shared).get('/');
  expect(tokensAt(service)).toEqual(['t1', 't3']);
});

it('hides an assertion that the endpoint quotes', async () => {
  const endpoint = await serve((_request, response) => {
    response.writeHead(401).end('{"error":"invalid_client","error_description":"bad hush.jwt.1"}');
  });
  const error = await rejection(clientOf(endpoint, layerAt(endpoint)).get('/'));
  expect(error.errorDescription).toBe('bad REDACTED');
  expect(inspect(error)).not.toContain('hush');
});

it.for([
  ['failed', () => Promise.reject(new Error('no key'))],
  ['invalid', () => ({ jwt: 'a.b.c' })],
  ['invalid', () => ''],
  ['timeout', () => new Promise(() => {})],
])('is %s, and sends nothing, where no assertion comes', async ([reason, clientAssertion]) => {
  const endpoint = await serveTokens();
  const layer = layerAt(endpoint, { clientAssertion, timeout: reason === 'timeout' ? 20 : 10_000 });
  expect(await rejection(clientOf(endpoint, layer).get('/'))).toMatchObject({ code: 'TOKEN', reason });
  expect(endpoint.requests).toEqual([]);
});

it.for([
  [{ clientSecret: 'both' }, /clientSecret.*clientAssertion/],
  [{ clientAssertion: undefined }, /clientSecret.*clientAssertion/],
  [{ clientAssertion: 'a.b.c' }, /expected a function/],
  [{ clientAuth: 'basic' }, /clientAuth/],
  [{ extraParams: { client_assertion: 'a.b.c' } }, /extraParams/],
])('refuses the settings %j', ([settings, message]) => {
  expect(() => layerAt({ url: 'http://127.0.0.1' }, settings)).toThrow(message);
});

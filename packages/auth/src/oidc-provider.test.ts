import Provider from 'oidc-provider';
import { expect, it, vi } from 'vitest';
import { rejection, serve } from '../../core/test/serve.js';
import { clientOf, tokensAt } from '../test/service.js';
import { clientCredentials } from './index.js';

// The provider warns about its development keys and store.
vi.spyOn(console, 'warn').mockImplementation(() => {});

/** Each needs its form-encoding undone by the server. */
const CLIENT = { clientId: 'urn:orders app', clientSecret: 'p+ss w%rd:&=/~' };
const RESOURCE = 'https://orders.example/';

/** An authorization server, and a service that accepts only the live tokens that it issued. */
async function setUp(method, settings) {
  const endpoint = await serve((request, response) => provider.callback()(request, response), { readBody: false });
  const provider = new Provider(endpoint.url, {
    clients: [
      {
        client_id: CLIENT.clientId,
        client_secret: CLIENT.clientSecret,
        token_endpoint_auth_method: method,
        grant_types: ['client_credentials'],
        response_types: [],
        redirect_uris: [],
        scope: 'read write',
      },
    ],
    scopes: ['read', 'write', 'admin'],
    ttl: { ClientCredentials: 600 },
    features: {
      clientCredentials: { enabled: true },
      devInteractions: { enabled: false },
      resourceIndicators: { enabled: true, getResourceServerInfo: () => ({ scope: 'read write' }) },
    },
  });
  const service = await serve(async ({ headers }, response) => {
    const found = await provider.ClientCredentials.find(headers.authorization.replace('Bearer ', ''));
    response.writeHead(found ? 200 : 401).end(`${found?.scope} at ${found?.aud}`);
  });
  const layer = clientCredentials({ tokenUrl: `${endpoint.url}/token`, ...CLIENT, ...settings });
  return { provider, endpoint, service, client: clientOf(service, layer) };
}

it.each([
  ['client_secret_basic', 'basic'],
  ['client_secret_post', 'body'],
])('gets a token with %s, and one more when that is revoked', async (method, clientAuth) => {
  const settings = { clientAuth, scope: ['read', 'write'], extraParams: { resource: RESOURCE } };
  const { provider, endpoint, service, client } = await setUp(method, settings);
  const burst = () => Promise.all(Array.from({ length: 10 }, async () => (await client.get('/')).text()));
  expect(await burst()).toEqual(Array(10).fill(`read write at ${RESOURCE}`));
  expect(endpoint.requests).toHaveLength(1);

  await (await provider.ClientCredentials.find(tokensAt(service)[0])).destroy();
  expect(await burst()).toEqual(Array(10).fill(`read write at ${RESOURCE}`));
  expect(endpoint.requests).toHaveLength(2);
});

it.each([
  [{ clientSecret: 'wrong' }, 401, 'invalid_client'],
  [{ scope: 'admin' }, 400, 'invalid_scope'],
  [{ extraParams: { resource: 'no uri' } }, 400, 'invalid_target'],
])("reports the server's error for %j", async (settings, endpointStatus, error) => {
  const { client, service } = await setUp('client_secret_basic', settings);
  const failure = await rejection(client.get('/'));
  expect(failure).toMatchObject({ code: 'TOKEN', endpointStatus, error, errorDescription: expect.any(String) });
  expect(failure.message).toContain(error);
  expect(service.requests).toEqual([]);
});

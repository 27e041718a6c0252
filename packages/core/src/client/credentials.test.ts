import { ConfigError, createClient } from '@scallion/core';
import { expect, test } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

test("a call to another origin takes none of the base's credentials", async () => {
  const [home, other] = [await serve(), await serve()];
  const client = createClient({
    baseUrl: `${home.url.replace('//', '//a:b@')}?key=1`,
    auth: { bearer: 't' },
    query: { token: 2 },
    headers: { cookie: 'c', 'x-tenant': 'x', 'accept-language': 'fr', 'x-trace': '1' },
    forwardHeaders: ['X-Trace'],
  });
  await client.get(other.url);
  await client.get(new URL(other.url));
  await client.get('', { baseUrl: other.url });
  expect(other.requests).toHaveLength(3);
  for (const { url, headers } of other.requests) {
    expect(url).toBe('/');
    expect(Object.keys(headers).sort().join()).toBe(
      'accept-encoding,accept-language,connection,host,user-agent,x-trace',
    );
  }
  await client.get(other.url, { auth: { bearer: 'own' } });
  expect(other.requests[3].headers.authorization).toBe('Bearer own');
  expect(await rejection(client.get(other.url, { sameOrigin: true }))).toBeInstanceOf(ConfigError);
});

test('the nearest level wins, and within one `auth` beats a header, which beats userinfo', async () => {
  const server = await serve();
  const as = (userinfo) => server.url.replace('//', `//${userinfo}@`);
  const client = createClient({ baseUrl: as('a:b'), auth: { bearer: 'client' } });
  const headers = { authorization: 'header' };
  await client.get();
  await client.get(as('c:d'));
  await client.get(as('c:d'), { headers });
  await client.get('', { headers, auth: { username: 'é', password: ':' } });
  await client.get('', { headers: { authorization: undefined } });
  await createClient({ baseUrl: as('a:b') })
    .with({ baseUrl: server.url })
    .get();
  const seen = server.requests.map((request) => request.headers.authorization);
  expect(seen).toEqual(['Bearer client', 'Basic Yzpk', 'header', 'Basic w6k6Og==', undefined, undefined]);
});

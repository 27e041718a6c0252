// A service that installed `scallion`, and a library that brought its own core.
import assert from 'node:assert/strict';
import { ConfigError, createClient, createStack, HttpError, ScallionError } from 'scallion';
import { NotFoundError } from 'scallion/error-mapping';
import { standard } from 'scallion/standard';
import { z } from 'zod';
import { bare, createOwnClient, OwnHttpError, preset, statusOf, TenantError, tenant } from './library.js';

assert.notEqual(createOwnClient, createClient, 'there should be two copies of core');

const baseUrl = 'https://service.test';
const schema = z.object({ tenant: z.string().optional() });

const withLayer = createClient({ baseUrl, stack: standard().use(tenant) });
const withStack = createClient({ baseUrl, stack: createStack(standard(), bare) });
const withPreset = createClient({ baseUrl, stack: preset });
const clients: (typeof withLayer)[] = [withLayer, withStack, withPreset];

await withStack.get('/', { tenant: { id: 'acme' } });
await withPreset.get('/', { tenant: { id: 'acme' }, hedge: false });
// @ts-expect-error: the id is a string
await assert.rejects(withPreset.get('/', { tenant: { id: 7 } }), ConfigError);

for (const client of clients) {
  assert.equal((await client.get('/', { schema })).body.tenant, 'public');
  assert.equal((await client.get('/', { schema, tenant: { id: 'acme' }, retry: { limit: 0 } })).body.tenant, 'acme');
  assert.equal((await client.get('/', { schema, tenant: false })).body.tenant, undefined);
  assert.equal((await client.get('/', { schema, tenant: { id: 'local' } })).body.tenant, 'answered here');
  // @ts-expect-error: the id is a string
  await assert.rejects(client.get('/', { tenant: { id: 7 } }), ConfigError);

  const banned = await client.get('/', { tenant: { id: 'banned' } }).catch((error: unknown) => error);
  assert.ok(banned instanceof ScallionError && banned instanceof TenantError);
  assert.ok(!(banned instanceof HttpError));

  const missing = await client.get('/missing').catch((error: unknown) => error);
  assert.ok(missing instanceof NotFoundError);
  assert.equal(statusOf(missing), 404);
  assert.ok(missing instanceof HttpError && missing instanceof OwnHttpError);
}

// @ts-expect-error: this stack has no such layer
await assert.rejects(createClient({ baseUrl, stack: standard() }).get('/', { tenant: { id: 'acme' } }), ConfigError);

console.log('done');

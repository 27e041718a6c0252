import { inspect } from 'node:util';
import { avro, schemaRegistry } from '@scallion/avro';
import { createClient, createStack } from '@scallion/core';
import { standard } from '@scallion/standard';
import { startServer } from '@scallion/testing';

const user = (...fields: object[]): object => ({ type: 'record', name: 'User', fields });
const name = { name: 'name', type: 'string' };
const fullName = { name: 'fullName', type: 'string', aliases: ['name'] };
const visits = { name: 'visits', type: 'long', default: 0 };

// The service adds a field, then widens it, renames another and adds one that the reader has never heard of.
const versions = [
  user(name),
  user(name, { ...visits, type: 'int' }),
  user(fullName, visits, { name: 'city', type: 'string' }),
];

// Stand-ins: a registry in which a schema's id is its version, and a service that gives back what it was given.
const schemas = await startServer((_request, response, { url }) => {
  const id = Number(url.split('/').at(-1));
  response.end(JSON.stringify({ id, schema: JSON.stringify(versions[id - 1]) }));
});
const stored = new Map<string, Buffer>();
const service = await startServer((_request, response, { method, url, body }) => {
  if (method === 'PUT') stored.set(url, body);
  response.writeHead(200, { 'content-type': 'avro/binary' }).end(stored.get(url));
});

const writer = createClient({
  baseUrl: service.url,
  headers: { 'content-type': 'avro/binary' },
  stack: createStack(avro({ registry: schemaRegistry({ baseUrl: schemas.url }), subject: 'users-value' })),
});
await writer.put('/users/1', { body: { name: 'Ada' }, avro: { version: 1 } });
await writer.put('/users/2', { body: { name: 'Grace', visits: 12 }, avro: { version: 2 } });
await writer.put('/users/3', {
  body: { fullName: 'Edsger', visits: 2n ** 53n + 1n, city: 'Austin' },
  avro: { version: 3 },
});

const registry = schemaRegistry({ baseUrl: schemas.url, stack: standard() });
const users = createClient({
  baseUrl: service.url,
  stack: standard().insertAfter('json', avro({ registry, readerSchema: user(fullName, visits) })),
});

console.log('One reader schema reads what three versions of a service wrote');
for (const id of [1, 2, 3]) {
  const { body } = await users.get('/users/{id}', { params: { id } });
  console.log(`  GET   version ${id}: ${inspect(body)}`);
}

await Promise.all([service.close(), schemas.close()]);

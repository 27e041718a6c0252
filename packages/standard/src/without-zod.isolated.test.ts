import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it, vi } from 'vitest';
import { serve } from '../../core/test/serve.js';

const seen = vi.hoisted(() => ({ zod: [], lazy: [] }));

vi.mock('zod', async (importOriginal) => {
  const watched = {};
  for (const [name, member] of Object.entries(await importOriginal())) {
    const get = () => {
      seen.zod.push(name);
      return member;
    };
    Object.defineProperty(watched, name, { enumerable: true, get });
  }
  return watched;
});

vi.mock('../../core/src/errors/lazy-schema.js', async (importOriginal) => {
  const original = await importOriginal();
  function lazySchema(build, whenEmpty) {
    if (whenEmpty) seen.lazy.push({ build, whenEmpty });
    return original.lazySchema(build, whenEmpty);
  }
  return { ...original, lazySchema };
});

const packages = new URL('../../', import.meta.url);
const published = readdirSync(packages).filter(
  (name) => !JSON.parse(readFileSync(new URL(`${name}/package.json`, packages), 'utf8')).private,
);
for (const name of published) await import(fileURLToPath(new URL(`${name}/src/index.ts`, packages)));
await import('@scallion/instrumentation/otel');
const usedByImports = [...seen.zod];
const { createClient } = await import('@scallion/core');
const { standard } = await import('@scallion/standard');

it('no package uses zod on import', () => {
  expect(published).toEqual(expect.arrayContaining(['core', 'standard', 'testing']));
  expect(usedByImports).toEqual([]);
});

it('ordinary calls and a cache hit use no zod, and settings do', async () => {
  const server = await serve((_request, response) => response.setHeader('content-type', 'application/json').end('[1]'));
  const client = createClient({ baseUrl: server.url, stack: standard({ cache: true, httpCache: true }) });
  const schema = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } };
  await client.post('users/{id}', {
    params: { id: 1 },
    query: { a: 1 },
    headers: { 'x-a': '1' },
    body: { a: 1 },
    timeout: { total: 15_000 },
    auth: { bearer: 'token' },
    signal: new AbortController().signal,
    schema,
    redirects: 2,
    retry: false,
  });
  (await client.get('streamed', { stream: true })).stream.cancel();
  await client.get('kept');
  await client.get('kept');
  expect(server.requests).toHaveLength(3);
  expect(seen.zod).toEqual([]);

  standard({ retry: { limit: 1 } });
  expect(seen.zod).toContain('strictObject');
});

// A strategy holds closures, which no two have in common.
const comparable = ({ strategy, ...rest }) => ({ ...rest, strategy: strategy?.begin?.toString() ?? strategy });

it.each(seen.lazy)('the defaults of lazy schema %# are fresh, and those of the built one', ({ build, whenEmpty }) => {
  const [first, second] = [whenEmpty(), whenEmpty()];
  expect(comparable(first)).toStrictEqual(comparable(build().parse({})));
  expect(first).not.toBe(second);
  for (const [name, value] of Object.entries(first))
    if (typeof value === 'object') expect(value).not.toBe(second[name]);
});

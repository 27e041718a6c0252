import { type RegisteredSchema, SchemaRegistryError, schemaRegistry } from '@scallion/avro';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rejection } from '../../../core/test/serve.js';
import { record, referring, serveRegistry } from '../../test/registry-server.js';

/** Registers a subject for each key, which refers to those that it lists. The first has the id 1. */
async function setUp(graph: Record<string, string[]>, settings: object = {}) {
  const server = await serveRegistry();
  for (const [name, needs] of Object.entries(graph)) server.register(name, record(name), referring(...needs));
  return { server, registry: schemaRegistry({ baseUrl: server.url, ...settings }) };
}

const namesOf = ({ references }: RegisteredSchema) => references.map((schema) => (schema as { name: string }).name);

it('fetches the foot of a diamond once, also for another schema, and lists it first', async () => {
  const { registry, server } = await setUp({ A: ['B', 'C'], B: ['D'], C: ['D'], D: [], E: ['D'] });
  expect(namesOf(await registry.byId(1))).toEqual(['D', 'B', 'C']);
  expect(namesOf(await registry.bySubject('E'))).toEqual(['D']);
  expect(server.requests).toHaveLength(5);
});

it('lists what any graph without a circle needs once, dependencies first', async () => {
  const nodes = [...'ABCDEFG'];
  const graphs = fc.record(
    Object.fromEntries(nodes.map((name, at) => [name, fc.shuffledSubarray(nodes.slice(at + 1))])),
  );
  await fc.assert(
    fc.asyncProperty(graphs, async (graph) => {
      const { registry, server } = await setUp(graph);
      const reach = (name: string): string[] => (graph[name] ?? []).flatMap((need) => [need, ...reach(need)]);
      const names = namesOf(await registry.byId(1));
      expect([...names].sort()).toEqual([...new Set(reach('A'))].sort());
      for (const [at, name] of names.entries()) expect(names.slice(0, at)).toEqual(expect.arrayContaining(reach(name)));
      expect(server.requests).toHaveLength(names.length + 1);
    }),
    { seed: 6, numRuns: 25 },
  );
});

it.each([[{ A: ['A'] }], [{ A: ['B'], B: ['A'] }], [{ A: ['B'], B: ['C'], C: ['B'] }]])(
  'refuses the circle %j from either end at once',
  async (graph) => {
    const { registry } = await setUp(graph);
    const calls = [registry.byId(1), ...Object.keys(graph).map((name) => registry.bySubject(name))];
    for (const error of await Promise.all(calls.map(rejection))) {
      expect(error).toBeInstanceOf(SchemaRegistryError);
      expect(error.message).toMatch(/circle, back to version 1 of "[ABC]"/);
    }
  },
);

it('follows a chain as long as maxReferenceDepth, and no further', async () => {
  const { registry, server } = await setUp({ A: ['B'], B: ['C'], C: ['D'], D: [] }, { maxReferenceDepth: 2 });
  expect((await rejection(registry.byId(1))).message).toMatch(/maxReferenceDepth, 2/);
  expect(server.paths()).not.toContain('/subjects/D/versions/1');
  expect(namesOf(await registry.byId(2))).toEqual(['D', 'C']);
});

it('counts references before it fetches them', async () => {
  const { registry, server } = await setUp(
    { A: ['B', 'C', 'D'], B: ['C', 'D'], C: ['D'], D: [] },
    { maxReferences: 2 },
  );
  expect((await rejection(registry.byId(1))).message).toMatch(/maxReferences, 2/);
  expect(server.requests).toHaveLength(1);
  expect(namesOf(await registry.byId(2))).toEqual(['D', 'C']);
});

it('names a missing reference, and finds it once it is there', async () => {
  const { registry, server } = await setUp({ A: ['B'] });
  const error = await rejection(registry.byId(1));
  expect(error).toMatchObject({ errorCode: 40401, message: expect.stringContaining('version 1 of "B"') });
  server.register('B', record('B'));
  expect(namesOf(await registry.byId(1))).toEqual(['B']);
});

it('finds a soft-deleted reference, but does not offer it for encoding', async () => {
  const { registry, server } = await setUp({ A: ['B'] });
  server.register('B', record('B'), { deleted: true });
  expect(namesOf(await registry.byId(1))).toEqual(['B']);
  expect((await rejection(registry.bySubject('B', 1))).errorCode).toBe(40401);
});

it('takes the first of two versions of a type, and reads -1 as the latest', async () => {
  const { registry, server } = await setUp({ B: ['D'], D: [] });
  const newer = record('D', { more: 'int' });
  server.register('D', newer);
  const references = [{ name: 'D', subject: 'D', version: -1 }, ...referring('B').references];
  const id = server.register('A', record('A'), { references });
  expect((await registry.byId(id)).references).toEqual([newer, record('B')]);
});

it('looks for a reference in the context of the subject that names it', async () => {
  const { registry, server } = await setUp({ B: [], ':.eu:A': ['B'], ':.eu:B': [] });
  await registry.bySubject(':.eu:A');
  expect(server.paths().at(-1)).toBe('/subjects/%3A.eu%3AB/versions/1');
});

it('blames the registry, not the caller, for a reference that no URL can name', async () => {
  const { registry } = await setUp({ A: ['..'] });
  expect(await rejection(registry.byId(1))).toBeInstanceOf(SchemaRegistryError);
});

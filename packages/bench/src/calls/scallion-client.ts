import type { StackEntry } from '@scallion/core';
import { user } from './bodies.js';
import { baseUrlOf, QUERY, type SetUp } from './subject.js';

export const scallion: SetUp = async (origin, { work, layers = 0, inHalves }) => {
  const { createClient, defineMiddleware } = await import('@scallion/core');
  const { standard } = await import('@scallion/standard');
  const passThrough = (_: unknown, index: number): StackEntry =>
    inHalves
      ? defineMiddleware({ name: `pass${index}`, before() {}, after() {} })
      : async (_ctx, next) => {
          await next();
        };
  const client = createClient({
    baseUrl: baseUrlOf(origin, work),
    stack: standard({ httpCache: work === 'hit' }).use(...Array.from({ length: layers }, passThrough)),
    ...(work === 'tls' && { tls: { ca: origin.ca } }),
  });
  const body = user(1);
  if (work === 'post')
    return async (id) => (await client.post('/users/{id}', { params: { id }, query: QUERY, body })).body;
  if (work === 'large') return async () => (await client.get('/large')).body;
  if (work === 'stream') return async () => lengthOf((await client.get('/huge', { stream: true })).stream);
  return async (id) => (await client.get('/users/{id}', { params: { id }, query: QUERY })).body;
};

async function lengthOf(chunks: AsyncIterable<Uint8Array>): Promise<number> {
  let length = 0;
  for await (const chunk of chunks) length += chunk.length;
  return length;
}

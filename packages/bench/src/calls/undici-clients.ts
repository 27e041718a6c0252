import type { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { gunzipSync } from 'node:zlib';
import { user } from './bodies.js';
import { baseUrlOf, type SetUp } from './subject.js';

// These get their URLs ready-made, with no template to expand and no query to encode.
const pathOf = (id: number): string => `/users/${id}?fields=name&page=2`;

/** By events, since `for await` on a Node stream copies the chunks that are waiting into one. */
async function lengthOf(body: Readable): Promise<number> {
  let length = 0;
  await finished(
    body.on('data', (chunk: Buffer) => {
      length += chunk.length;
    }),
  );
  return length;
}

export const undiciRequest: SetUp = async (origin, { work }) => {
  const { Agent, cacheStores, interceptors, request } = await import('undici');
  const base = baseUrlOf(origin, work);
  if (work === 'large') return async () => (await request(`${base}/large`)).body.json();
  if (work === 'stream') return async () => lengthOf((await request(`${base}/huge`)).body);
  if (work === 'post') {
    const [body, headers] = [user(1), { 'content-type': 'application/json' }];
    return async (id) =>
      (await request(base + pathOf(id), { method: 'POST', headers, body: JSON.stringify(body) })).body.json();
  }
  if (work === 'gzip') {
    // Cheaper than undici's own decompress interceptor, which makes a stream for each body.
    const headers = { 'accept-encoding': 'gzip' };
    return async (id) =>
      JSON.parse(gunzipSync(await (await request(base + pathOf(id), { headers })).body.bytes()).toString());
  }
  if (work === 'get') return async (id) => (await request(base + pathOf(id))).body.json();
  const dispatcher =
    work === 'tls'
      ? new Agent({ connect: { ca: origin.ca } })
      : new Agent().compose(interceptors.cache({ store: new cacheStores.MemoryCacheStore({ maxCount: 100_000 }) }));
  return async (id) => (await request(base + pathOf(id), { dispatcher })).body.json();
};

export const undiciInterceptors: SetUp = async ({ http }) => {
  const { Agent, interceptors, request } = await import('undici');
  const { redirect, retry, responseError } = interceptors;
  const dispatcher = new Agent().compose(redirect({ maxRedirections: 5 }), retry(), responseError());
  return async (id) => (await request(http + pathOf(id), { dispatcher })).body.json();
};

export const undiciDispatch: SetUp = async ({ http }) => {
  const pool = new (await import('undici')).Pool(http);
  return (id) =>
    new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      pool.dispatch(
        { method: 'GET', path: pathOf(id) },
        {
          onRequestStart() {},
          onResponseStart() {},
          onResponseData: (_controller, chunk) => void chunks.push(chunk),
          onResponseEnd: () => resolve(JSON.parse(String(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)))),
          onResponseError: (_controller, error) => reject(error),
        },
      );
    });
};

import { memcachedStore, redisStore } from '@scallion/cache';

const host = '127.0.0.1';
const ignore = () => {};

async function throughIoredis({ Redis }, port: number, settings?: object) {
  const client = new Redis({ host, port, lazyConnect: true }).on('error', ignore);
  await client.connect();
  return { client, store: redisStore(client, settings), close: () => client.disconnect() };
}

/** A store through each library, left on the library's defaults. Each is loaded on demand, for a worker's quick start. */
export const connectors = {
  async redis(port: number, settings?: object) {
    const { createClient } = await import('redis');
    const client = await createClient({ socket: { host, port } }).on('error', ignore).connect();
    return { client, store: redisStore(client, settings), close: () => client.destroy() };
  },
  async 'redis 4'(port: number, settings?: object) {
    const { createClient } = await import('redis-4');
    const client = await createClient({ socket: { host, port } }).on('error', ignore).connect();
    return { client, store: redisStore(client, settings), close: () => client.disconnect() };
  },
  ioredis: async (port: number, settings?: object) => throughIoredis(await import('ioredis'), port, settings),
  iovalkey: async (port: number, settings?: object) => throughIoredis(await import('iovalkey'), port, settings),
  async memjs(port: number, settings?: object) {
    const { default: memjs } = await import('memjs');
    const client = memjs.Client.create(`${host}:${port}`, { logger: { log: ignore } });
    return { client, store: memcachedStore(client, settings), close: () => client.close() };
  },
};

export type Library = keyof typeof connectors;

import { memcachedStore, redisStore } from '@scallion/cache';

/** Settings under which a loaded machine does not pass for an outage. */
export const PATIENT = { timeout: 10_000 };

const host = '127.0.0.1';
const ignore = () => {};

async function throughIoredis({ Redis }, port: number, settings?: object) {
  const client = new Redis({ host, port, lazyConnect: true }).on('error', ignore);
  await client.connect();
  return { client, store: redisStore(client, settings), close: () => client.disconnect() };
}

/** A store through each library, on its defaults but for `timeout`. Each is loaded on demand, so that workers start soon. */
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
  async memjs(port: number, settings?: { timeout?: number }) {
    const { default: memjs } = await import('memjs');
    const client = memjs.Client.create(`${host}:${port}`, {
      logger: { log: ignore },
      timeout: settings?.timeout && settings.timeout / 1000,
    });
    return { client, store: memcachedStore(client, settings), close: () => client.close() };
  },
};

export type Library = keyof typeof connectors;

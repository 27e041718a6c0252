// One process of a fleet. It makes as many calls at once as it is sent, and reports when they have been answered.
import { createClient, createStack } from '@scallion/core';
import { limit } from '@scallion/limit';
import { connectors } from '../../cache/test/fleet-clients.js';

const { library, port, baseUrl, rate, skew } = JSON.parse(process.argv[2] as string);
const trueNow = Date.now;
Date.now = () => trueNow() + skew;

const { client: redis } = await connectors[library](port);
const stack = createStack(limit({ rate, redis, redisTimeout: 10_000 }));
const client = createClient({ baseUrl, proxy: false, stack });

process.on('message', async (calls: number) => {
  await Promise.all(Array.from({ length: calls }, () => client.get('/')));
  process.send?.('done');
});
process.on('disconnect', () => process.exit());
process.send?.('ready');

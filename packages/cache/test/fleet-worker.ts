// One process of a fleet. For each number that it is sent, it makes that many calls at once and reports each answer.
import { cache } from '@scallion/cache';
import { createClient, createStack } from '@scallion/core';
import { connectors, type Library, PATIENT } from './fleet-clients.js';

const [library, port, baseUrl] = process.argv.slice(2);
const { store } = await connectors[library as Library](Number(port), PATIENT);
const client = createClient({ baseUrl, proxy: false, stack: createStack(cache({ store, ttl: 600_000 })) });

process.on('message', (callers: number) => {
  for (let caller = 0; caller < callers; caller++) {
    client
      .get('/price')
      .then(({ source, body }) => `${source} ${body}`, String)
      .then((answer) => process.send?.(answer));
  }
});
process.on('disconnect', () => process.exit());
process.send?.('ready');

import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from '@scallion/core';
import { standard } from '@scallion/standard';
import { startServer } from '@scallion/testing';

let failuresLeft = 0;
const service = await startServer((_request, response) => response.writeHead(failuresLeft-- > 0 ? 503 : 200).end());

const stock = createClient({
  baseUrl: service.url,
  stack: standard({
    retry: { backoff: { base: 10 } },
    circuitBreaker: {
      failureThreshold: 5,
      resetTimeout: 500,
      onStateChange: ({ to }) => console.log(`        the circuit is ${to}`),
    },
  }),
});

async function check(): Promise<void> {
  const result = await stock.safe.get('/stock');
  if (result.ok) console.log(`  GET   ${result.response.status}, attempts: ${result.response.attempts}`);
  else console.log(`  GET   ${result.error.name}, attempts: ${result.error.attempts}`);
}

console.log('A flaky service is retried');
failuresLeft = 2;
await check();

console.log('A failing one opens the circuit, and is left alone');
failuresLeft = Number.POSITIVE_INFINITY;
for (let calls = 0; calls < 3; calls++) await check();

console.log('Once it is back, one probe closes the circuit');
failuresLeft = 0;
await sleep(550);
await check();

await service.close();

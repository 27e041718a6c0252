import { createClient } from '@scallion/core';
import { standard } from '@scallion/standard';
import { startServer } from '@scallion/testing';

let isUp = true;
const service = await startServer((_request, response) => {
  response.writeHead(isUp ? 200 : 503, { 'content-type': 'application/json' }).end(isUp ? '{"eur":0.92}' : '');
});

const rates = createClient({
  baseUrl: service.url,
  stack: standard({
    cache: { strategy: 'last-resort' },
    retry: { backoff: { base: 10 } },
    circuitBreaker: { failureThreshold: 5, onStateChange: ({ to }) => console.log(`        the circuit is ${to}`) },
  }),
});

async function check(): Promise<void> {
  const { body, source, attempts } = await rates.get('/rates');
  console.log(`  GET   ${JSON.stringify(body)}, ${source}, attempts: ${attempts}`);
}

console.log('A cache answers for a service that is down, and for its open circuit');
await check();
isUp = false;
for (let calls = 0; calls < 3; calls++) await check();

await service.close();

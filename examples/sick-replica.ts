import { setTimeout as sleep } from 'node:timers/promises';
import { balance } from '@scallion/balance';
import { createClient } from '@scallion/core';
import { standard } from '@scallion/standard';
import { startServer } from '@scallion/testing';

const names = ['a', 'b', 'c'];
let sick: string | undefined;
const servers = await Promise.all(
  names.map((name) => startServer((_request, response) => response.writeHead(name === sick ? 503 : 200).end())),
);
const endpoints = servers.map(({ url }) => new URL(url).host);

const replicas = balance({
  endpoints,
  ejectFor: 500,
  onEvent: (event) =>
    'endpoint' in event && console.log(`  ${names[endpoints.indexOf(event.endpoint)]} is ${event.type}`),
});
const users = createClient({
  baseUrl: 'http://users.test',
  proxy: false,
  stack: standard({ retry: { backoff: { base: 10 } } }).use(replicas),
});

async function call(times: number): Promise<void> {
  const before = servers.map(({ requests }) => requests.length);
  let failed = 0;
  for (let count = 0; count < times; count++) if (!(await users.safe.get('/users')).ok) failed++;
  const shares = servers.map(({ requests }, at) => `${names[at]} ${requests.length - (before[at] ?? 0)}`);
  console.log(`  ${times} calls: ${shares.join(', ')}; ${failed} failed`);
}

console.log('Three replicas share the calls');
await call(60);

console.log('One falls sick, and the client steers around it');
sick = 'b';
await call(60);

console.log('It recovers, and gets calls again after its pause');
sick = undefined;
await sleep(Math.max(0, (replicas.states()[1]?.ejectedUntil ?? 0) - Date.now()) + 10);
await call(60);

await Promise.all(servers.map((server) => server.close()));

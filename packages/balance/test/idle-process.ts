// Makes balanced calls, closes nothing, and says as it exits what it has left behind.
import { balance } from '@scallion/balance';
import { createClient, createStack, undiciAdapter } from '@scallion/core';

const endpoints = process.argv.slice(2);
let lookups = 0;
// Every lookup but the first hangs, so one is under way at the end.
const discover = () => (++lookups === 1 ? endpoints : new Promise<never>(() => {}));
const adapter = undiciAdapter({ keepAlive: 600_000 });
const events: string[] = [];
const stack = createStack(balance({ endpoints: discover, refresh: 1, onEvent: ({ type }) => events.push(type) }));
const client = createClient({ baseUrl: 'http://127.0.0.1:2', proxy: false, adapter, stack });

while (lookups < 2) await Promise.all([client.get('/'), client.get('/')]);
process.on('exit', () => {
  const isIdle = adapter.stats().some(({ open, busy }) => open > 0 && busy === 0);
  console.log(JSON.stringify({ isIdle, events }));
});

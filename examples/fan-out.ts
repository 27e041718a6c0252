import { createClient, type SafeResult } from '@scallion/core';
import { createQueue } from '@scallion/queue';
import { standard } from '@scallion/standard';
import { startServer } from '@scallion/testing';
import { z } from 'zod';

const JSON_TYPE = { 'content-type': 'application/json' };
const CUSTOMER_OF_ORDER = ['ada', 'grace', 'ada', 'ada', 'grace', 'nobody'];
const NAMES: Record<string, string> = { '/customers/ada': 'Ada', '/customers/grace': 'Grace' };

let lookups = 0;
const orderService = await startServer(({ url = '' }, response) => {
  const id = Number(url.split('/').pop());
  response.writeHead(200, JSON_TYPE).end(JSON.stringify({ id, customer: CUSTOMER_OF_ORDER[id - 1] }));
});
const customerService = await startServer(({ url = '' }, response) => {
  lookups++;
  response.writeHead(url in NAMES ? 200 : 404, JSON_TYPE).end(JSON.stringify({ name: NAMES[url] }));
});

const Order = z.object({ id: z.number(), customer: z.string() });
const Customer = z.object({ name: z.string() });
const orders = createClient({ baseUrl: orderService.url, stack: standard() });
const customers = createClient({ baseUrl: customerService.url, stack: standard() });

const queue = createQueue({
  concurrency: 4,
  onProgress({ done, failed, total }) {
    const line = `  ${done}/${total} done, ${failed} failed`;
    if (done === total) console.log(line);
    else if (process.stdout.isTTY) process.stdout.write(`${line}\r`);
  },
});

async function describeOrder(order: SafeResult<z.infer<typeof Order>>): Promise<string> {
  if (!order.ok) return order.error.message;
  const { id, customer } = order.response.body;
  const owner = await queue.add(customers, { url: '/customers/{customer}', params: { customer }, schema: Customer });
  return owner.ok ? `order ${id} is ${owner.response.body.name}'s` : `order ${id}: ${owner.error.name}`;
}

console.log('A queue fetches six orders from one service, and their customers from another');
const added = [1, 2, 3, 4, 5, 6].map((id) =>
  queue.add(orders, { url: '/orders/{id}', params: { id }, schema: Order }, { onComplete: describeOrder }),
);
await queue.run();
for (const { handled } of await Promise.all(added)) console.log(`  ${handled}`);
console.log(`  Six lookups of customers took ${lookups} requests`);

await Promise.all([orderService.close(), customerService.close()]);

import { createClient } from '@scallion/core';
import { NotFoundError } from '@scallion/error-mapping';
import { createQueue } from '@scallion/queue';
import { defineService } from '@scallion/service';
import { standard } from '@scallion/standard';
import { z } from 'zod';
import { startUsersService } from './users-service.js';

const User = z.object({ id: z.number(), name: z.string() });
const NewUser = z.object({ name: z.string().trim().min(1, 'must not be blank') });

const server = await startUsersService();
const users = defineService(createClient({ baseUrl: `${server.url}/v1`, stack: standard() }), {
  create: { method: 'POST', url: '/users', body: NewUser, response: User },
  find: {
    url: '/users/{id}',
    response: User,
    options: { timeout: 5000, retry: { limit: 4 } },
    onSuccess: ({ body }) => body,
    onFailure(error) {
      if (error instanceof NotFoundError) return undefined;
      throw error;
    },
  },
});
console.log(`A service with the typed methods ${Object.keys(users).join(' and ')}`);

const ada = await users.find({ params: { id: 7 } });
console.log(`  find     user 7 is ${ada?.name}`);

const { status, body: grace } = await users.create({ body: { name: '  Grace ' } });
console.log(`  create   ${status}, and ${grace.name} is user ${grace.id}`);

await users.create({ body: { name: ' ' } }).catch((error) => console.log(`  create   ${error}`));

const queue = createQueue();
const added = [7, 8, 9].map((id) => users.find.enqueue(queue, { params: { id } }));
await queue.run();
const names = (await Promise.all(added)).map(({ handled: user }) => user?.name ?? 'nobody');
console.log(`  enqueue  users 7, 8 and 9 are ${names.join(', ')}`);

await server.close();

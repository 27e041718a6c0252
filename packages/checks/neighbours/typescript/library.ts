// Every type is inferred on purpose: the declarations must be able to name them.
import { createClient, createStack } from 'scallion';
import { bearer } from 'scallion/auth';
import { limit } from 'scallion/limit';
import { hedge } from 'scallion/retry';
import { defineService } from 'scallion/service';
import { standard } from 'scallion/standard';
import { z } from 'zod';

const User = z.object({ id: z.number(), name: z.string() });

export const stack = standard();
export const preset = standard({ cache: true, retry: { limit: 3 } }).use(hedge({ after: 50 }));
export const everything = standard({ logger: true, monitor() {}, cache: true, httpCache: true })
  .insertAfter('json', bearer({ token: () => 'secret' }))
  .use(limit({ concurrency: 4 }))
  .remove('circuitBreaker');
export const nested = createStack(preset);

export const bare = createClient();
export const client = createClient({ stack });
export const derived = createClient({ stack: everything }).with({ timeout: 100 }).path('/v1');
export const { get, safe, defaults } = client;
export const fetchUser = (id: number) => client.safe.get('/users/{id}', { params: { id }, schema: User });

export const small = defineService(client, { ping: { url: '/ping' } });
export const users = defineService(
  client,
  {
    find: { url: '/users/{id}', response: User, options: { retry: { limit: 1 } } },
    name: { url: '/users/{id}', response: User, onSuccess: ({ body }) => body.name },
    create: { method: 'POST', url: '/users', body: User.omit({ id: true }), response: User },
  },
  { onSuccess: ({ body }) => body, onFailure: () => null },
);
export const { find } = users;
export const findLater = find.enqueue;

const logged =
  <Input extends unknown[], Result>(method: (...input: Input) => Result) =>
  (...input: Input) =>
    method(...input);
export const loggedPing = logged(small.ping);
export const loggedFind = logged(find);

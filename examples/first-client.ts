import { createClient, createStack } from '@scallion/core';
import { errorMapping, NotFoundError } from '@scallion/error-mapping';
import { json } from '@scallion/json';
import { z } from 'zod';
import { startUsersService } from './users-service.js';

const User = z.object({ id: z.number(), name: z.string() });

const service = await startUsersService();
const users = createClient({ baseUrl: `${service.url}/v1`, stack: createStack(errorMapping(), json()) });
console.log(`A client with the stack ${users.stack.names.join(' > ')}`);

const { body: user } = await users.get('/users/{id}', { params: { id: 7 }, schema: User });
console.log(`  GET   user ${user.id} is ${user.name}`);

const created = await users.post('/users', { body: { name: 'Grace' }, schema: User });
console.log(`  POST  ${created.status}, and ${created.body.name} is user ${created.body.id}`);

const missing = await users.safe.get('/users/{id}', { params: { id: 99 } });
if (!missing.ok && missing.error instanceof NotFoundError) console.log(`  GET   ${missing.error}`);

await service.close();

// Compiled against the library's declarations, without its source.
import { createClient } from 'scallion';
import { client, findLater, preset, users } from './library.js';

const params = { id: 7 };
export const user: { id: number; name: string } | null = await users.find({ params });
export const name: string | null = await users.name({ params });
export const id: number | null = await users.find({ params, onSuccess: ({ body }) => body.id });
export const later = (queue: Parameters<typeof findLater>[0]) => findLater(queue, { params });
createClient({ stack: preset }).get('/', { hedge: false, retry: { limit: 1 } });
// @ts-expect-error: the stack has no cache
client.get('/', { cache: false });
// @ts-expect-error: `name` is needed
users.create({ body: {} });
// @ts-expect-error: a user has no `email`
(await users.find({ params }))?.email;

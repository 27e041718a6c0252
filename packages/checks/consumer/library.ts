// What another team publishes. Its types are inferred on purpose: its declarations must be able to name them.
import { createClient, createResponse, createStack, defineMiddleware, HttpError, ScallionError } from '@scallion/core';
import { hedge } from '@scallion/retry';
import { standard } from '@scallion/standard';
import { z } from 'zod';

export { createClient as createOwnClient, HttpError as OwnHttpError };

export class TenantError extends ScallionError {}

export const tenant = defineMiddleware({
  name: 'tenant',
  options: z.strictObject({ id: z.string().default('public') }),
  async handle(ctx, next, { id }) {
    if (id === 'banned') throw new TenantError('The tenant is banned');
    ctx.request.headers.set('x-tenant', id);
    if (id === 'local') ctx.response = createResponse({ status: 200, body: { tenant: 'answered here' } });
    else await next();
  },
});

export const bare = createStack(tenant);
export const preset = standard({ cache: false })
  .insertBefore('retry', tenant)
  .use(hedge({ after: 60_000 }));
export const everything = standard({ logger: true, monitor() {}, cache: true, httpCache: true }).use(tenant);
export const connect = (baseUrl: string) => createClient({ baseUrl, stack: preset });
export const statusOf = (error: HttpError) => error.status;

import { RedirectError } from '../errors/errors.js';
import { HttpError } from '../errors/http-error.js';
import { printable, redactUrl } from '../errors/redaction.js';
import { moveUserinfo, takeUserinfo } from '../message/credentials.js';
import type { HttpRequest, HttpResponse } from '../message/message.js';
import { isReplayable } from '../message/outcome.js';
import { withRivalLocations } from '../message/single-valued.js';
import { isHttp } from '../url/locate.js';
import { attempt, type Context, type Next } from './context.js';
import { defineMiddleware, type Layer } from './layer.js';

export const FOLLOWED: ReadonlySet<number> = new Set([301, 302, 303, 307, 308]);
const DESCRIBES_BODY = /^(?:content-.+|digest|repr-digest|transfer-encoding|expect)$/;

/**
 * Follows redirects, up to the call's `redirects` option (default 5). The client adds it as the innermost layer; put it
 * in a stack yourself to have the layers inside it run for each hop.
 */
export function redirects(): Layer<'redirects', never> {
  return defineMiddleware({ name: 'redirects', handle: (ctx, next) => follow(ctx, next, ctx) });
}

/** With no layer inside it nothing can change the request, so the first hop needs no copy. */
export const innermostRedirects: Layer = defineMiddleware({
  name: 'redirects',
  after(ctx, passage) {
    const { ok, response } = passage.outcome;
    return ok && isFollowed(ctx, response) ? follow(ctx, passage.next, redirected(ctx, response)) : undefined;
  },
});

/** Whether any of these layers is to run for each hop. */
export function hasLayersPerHop(steps: readonly { readonly layer: Layer }[]): boolean {
  const index = steps.findIndex(({ layer }) => layer.name === 'redirects');
  return index !== -1 && index < steps.length - 1;
}

/** Each hop runs on a fork of `plan`, so that the next one starts from a request that no inner layer has touched. */
async function follow(ctx: Context, next: Next, firstPlan: Context): Promise<void> {
  for (let plan = firstPlan; ; plan = redirected(plan, ctx.response)) {
    const hop = plan.fork();
    const { ok, error } = await attempt(hop, next);
    if (hop.hasResponse) ctx.response = hop.response;
    const isRedirect = (ok || error instanceof HttpError) && hop.hasResponse && isFollowed(ctx, hop.response);
    if (isRedirect) continue;
    if (ok) return;
    throw error;
  }
}

function isFollowed(ctx: Context, response: HttpResponse): boolean {
  return FOLLOWED.has(response.status) && ctx.options.redirects > 0 && Boolean(response.headers.get('location'));
}

function redirected(plan: Context, response: HttpResponse): Context {
  if (response.isStreamed) response.stream.cancel();
  const { location, status } = response;
  const limit = plan.options.redirects;
  if (plan.request.via.length >= limit) throw new RedirectError(`More than ${limit} redirects`, { response });
  if (withRivalLocations.has(response.headers)) {
    throw new RedirectError('Cannot follow a redirect whose `location` headers differ', { response });
  }
  if (location === undefined || !isHttp(location)) {
    const given = printable(redactUrl(response.headers.get('location') ?? '', plan.request.secrets));
    throw new RedirectError(`Cannot follow a redirect to "${given}", which is not an HTTP URL`, { response });
  }
  takeUserinfo(location);

  const fork = plan.fork();
  // A layer's userinfo goes on as any other `authorization` does.
  const request = moveUserinfo(fork.request);
  request.url = location;
  request.route = undefined;
  request.via = [...request.via, response.request];
  if (status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST') turnIntoGet(request);
  if (isReplayable(request)) return fork;
  const what = `Cannot follow a ${status}, because a stream cannot be sent twice. Pass a function that makes the stream`;
  throw new RedirectError(what, { response });
}

function turnIntoGet(request: HttpRequest): void {
  request.method = 'GET';
  request.body = undefined;
  for (const name of request.headers.keys()) if (DESCRIBES_BODY.test(name)) request.headers.delete(name);
}

import { HttpError } from '../errors/http-error.js';
import type { Context } from '../stack/context.js';
import { defineMiddleware, type Layer } from '../stack/layer.js';

/** Answers with the response that some layer has thrown an `HttpError` over. */
export const everyStatus: Layer = /* @__PURE__ */ defineMiddleware({
  name: 'toFetch.everyStatus',
  async handle(ctx, next) {
    try {
      await next();
    } catch (error) {
      if (!(error instanceof HttpError && isAbout(ctx, error))) throw error;
      ctx.response = error.response;
    }
  },
});

/**
 * A layer may also fail over a call of its own, say for a token, and that response is no answer to this one.
 * Such an error has been timed already. So has that of a shared request, which its URL tells apart.
 */
function isAbout({ request }: Context, { ms, response }: HttpError): boolean {
  if (ms === 0) return true;
  const first = response.via[0] ?? response.request;
  return first.method === request.method && first.url.href === request.url.href;
}

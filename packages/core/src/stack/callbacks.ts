import { parseSettings } from '../errors/parse-settings.js';
import type { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';
import type { Context } from './context.js';
import { aFunction, defineMiddleware, type Layer } from './layer.js';

/** Makes a layer that hands each request to `callback`, which may change it and may be async. */
export function before<const Name extends string>(
  name: Name,
  callback: (request: HttpRequest, ctx: Context) => unknown,
): Layer<Name, never> {
  parseSettings('before()', aFunction, callback);
  return defineMiddleware({
    name,
    async handle(ctx, next) {
      await callback(ctx.request, ctx);
      await next();
    },
  });
}

/** Makes a layer that hands each response to `callback`, which may change it. It does not run where an inner layer threw. */
export function after<const Name extends string>(
  name: Name,
  callback: (response: HttpResponse, ctx: Context) => unknown,
): Layer<Name, never> {
  parseSettings('after()', aFunction, callback);
  return defineMiddleware({
    name,
    async handle(ctx, next) {
      await next();
      await callback(ctx.response, ctx);
    },
  });
}

import { aFunction, schemaOf } from '../errors/checks.js';
import { parseSettings } from '../errors/parse-settings.js';
import { isThenable } from '../message/kinds.js';
import type { HttpRequest, HttpResponse } from '../message/message.js';
import { makeSpreadable } from '../message/request.js';
import type { Context } from './context.js';
import { defineMiddleware, type Layer } from './layer.js';

/** Makes a layer that hands each request to `callback`, which may change it and may be async. */
export function before<const Name extends string>(
  name: Name,
  callback: (request: HttpRequest, ctx: Context) => unknown,
): Layer<Name, never> {
  parseSettings('before()', schemaOf(aFunction), callback);
  return defineMiddleware({
    name,
    before: (ctx) => awaitable(callback(makeSpreadable(ctx.request), ctx)),
  });
}

/** Makes a layer that hands each response to `callback`, which may change it. It does not run where an inner layer threw. */
export function after<const Name extends string>(
  name: Name,
  callback: (response: HttpResponse, ctx: Context) => unknown,
): Layer<Name, never> {
  parseSettings('after()', schemaOf(aFunction), callback);
  return defineMiddleware({
    name,
    after: (ctx, { outcome }) => (outcome.ok ? awaitable(callback(ctx.response, ctx)) : undefined),
  });
}

/** A callback's value means nothing, but a promise of any make is waited for. */
function awaitable(result: unknown): Promise<void> | undefined {
  return isThenable(result) ? Promise.resolve(result).then(() => {}) : undefined;
}

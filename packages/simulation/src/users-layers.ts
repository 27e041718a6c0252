import type { Context, Layer } from '@scallion/core';
import { secretOf } from './model/credentials.js';
import type { Call } from './model/ledger.js';
import type { World } from './world.js';

/** Signs in every call that reaches it, as the user that the call's `context` names. */
export function signIn(world: World): Layer {
  return world.product.before('signIn', (request, ctx) => {
    request.headers.set('x-api-key', secretOf(callOf(world, ctx).operation.user));
  });
}

/** Adds a new trace each time that it runs, as Sentry's SDK does. */
export function tracing(world: World): Layer {
  return world.product.defineMiddleware({
    name: 'tracing',
    async handle(ctx, next) {
      const { headers } = ctx.request;
      const trace = crypto.randomUUID().replaceAll('-', '');
      headers.set('sentry-trace', `${trace}-${trace.slice(16)}`);
      headers.set('baggage', [headers.get('baggage'), `sentry-trace_id=${trace}`].filter(Boolean).join(','));
      world.ledger.noteContext('a layer', callOf(world, ctx));
      await next();
    },
  });
}

/** Stands outside every stack, to note when a call begins: a queue may have held it back. */
export function starter(world: World): Layer {
  return world.product.before('starter', (_request, ctx) => {
    const call = callOf(world, ctx);
    call.startedAt = world.clock.now;
    world.ledger.noteContext('the first layer', call);
  });
}

function callOf({ ledger }: World, ctx: Context): Call {
  return ledger.call((ctx.options.context as { call: number }).call);
}

import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { inspect } from 'node:util';
import type { Middleware, RequestOptions } from '@scallion/core';
import { assertSame } from '../check.js';
import { findLeftovers } from './leftovers.js';
import type { Rig, Rule } from './rig.js';

/** The client copies plain objects for each call, but cannot copy an instance. */
class Customer {
  name = 'Ada';
  tags = ['new'];
}

export const tidinessRules: Record<string, Rule> = {
  async "the caller's options, headers and body, and the client's defaults, are left as they were"(setUp) {
    const encodeValues: Middleware = ({ request }, next) => {
      if (Object.getPrototypeOf(request.body ?? '') === Object.prototype) request.body = JSON.stringify(request.body);
      return next();
    };
    const shared = () => ({ headers: { 'x-team': 'a' }, query: { tags: ['a'] }, context: { trail: ['a'] } });
    const { client, body, options } = await setUp({ inner: encodeValues, options: shared() });
    const calls: RequestOptions<object, string | URL>[] = [
      { url: new URL(client.url('/things')) },
      { ...shared(), url: '/things', method: 'PUT', body, timeout: { idle: 5000 } },
    ];
    const refusable = [
      { url: '/things', method: 'PUT', body: Uint8Array.of(1, 2, 3) },
      { url: '/things', method: 'PUT', body: { customer: new Customer() } },
    ];
    const print = (value: object): string => inspect(value, { depth: null });
    // A copy, since `defaults` prints only a summary of itself.
    const snapshot = () => [print(calls), print(refusable), print(options), print({ ...client.defaults })].join('\n');
    const before = snapshot();
    for (const call of calls) await client.request(call);
    for (const call of refusable) await Promise.allSettled([client.request(call)]);
    assertSame('They were changed', snapshot(), before);
  },

  async 'no timer is left behind, however a call ends'(setUp) {
    const rigs: Rig[] = [];
    const ofLayer = await findLeftovers(async () => {
      const rig = await setUp();
      rigs.push(rig);
      await rig.client.get('/first');
    });
    const holding = ofLayer.timers.filter((timer) => timer.hasRef());
    assert.ok(holding.length === 0, 'After the first call, a timer keeps the process alive');
    const { timers } = await findLeftovers(() => endCallsInEveryWay(rigs[0] as Rig));
    assert.ok(timers.length === 0, `${timers.length} timers outlived their calls`);
  },

  async 'no listener is left behind, however a call ends'(setUp) {
    const rig = await setUp();
    await rig.client.get('/first');
    const { signal } = new AbortController();
    const { processEvents } = await findLeftovers(() => endCallsInEveryWay(rig, signal));
    assert.ok(processEvents.length === 0, `Listeners are left on process, for ${[...new Set(processEvents)]}`);
    const hasListener = (target: AbortSignal): boolean => getEventListeners(target, 'abort').length > 0;
    assert.ok(!hasListener(signal), "A listener is left on the caller's signal");
    assert.ok(![...rig.contexts].some((ctx) => hasListener(ctx.signal)), 'A listener is left on ctx.signal');
  },
};

/** Few of them fail, so that a circuit breaker stays closed. */
async function endCallsInEveryWay({ client, service, body }: Rig, signal?: AbortSignal): Promise<void> {
  await client.get('/answered', { signal });
  service.conduct = () => ({ status: 404 });
  await Promise.allSettled([client.get('/missing', { signal })]);
  service.conduct = () => ({ fault: 'reset' });
  await Promise.allSettled([client.post('/reset', { body, signal })]);
  service.conduct = () => ({ fault: 'hang' });
  await Promise.allSettled([client.get('/late', { signal, timeout: 50 })]);
  const controller = new AbortController();
  service.conduct = () => {
    setImmediate(() => controller.abort());
    return { fault: 'hang' };
  };
  await Promise.allSettled([client.get('/aborted', { signal: controller.signal })]);
}

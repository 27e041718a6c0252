import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import type { HttpResponse } from '@scallion/core';
import { assertSame, eventually } from '../check.js';
import type { Rig, Rule } from './rig.js';
import { CALLER } from './service.js';

/** Pairs that differ in one thing each, which a careless key leaves out. */
const CALLS = [
  { url: '/things/1' },
  { url: '/things/2' },
  { url: '/things?page=1' },
  { url: '/things?page=2' },
  { url: '/me', auth: { bearer: 'ada' } },
  { url: '/me', auth: { bearer: 'grace' } },
  { url: '/orders', method: 'POST' },
  { url: '/orders', method: 'POST' },
];

export const concurrencyRules: Record<string, Rule> = {
  async "callers never get each other's answers, at once or in turn"(setUp) {
    const send = async ({ client, body }: Rig, index: number) => {
      const call = CALLS[index];
      return describe(await client.request({ ...call, headers: { [CALLER]: index }, body: call?.method && body }));
    };
    // What a layer that has seen no other call makes of each answer.
    const alone = await Promise.all(CALLS.map(async (_, index) => send(await setUp(), index)));

    const rig = await setUp();
    // The first to ask is the last to be answered.
    rig.service.conduct = ({ headers }) => ({ wait: 5 * (CALLS.length - Number(headers.get(CALLER))) });
    const atOnce = await Promise.all(CALLS.map((_, index) => send(rig, index)));
    for (const [index, { url }] of CALLS.entries()) {
      assertSame(`Among concurrent calls, the answer to ${url}`, atOnce[index], alone[index]);
      assertSame(`After other calls, the answer to ${url}`, await send(rig, index), alone[index]);
    }
  },

  async 'what one caller does to its response, no other sees'(setUp) {
    const { client, service } = await setUp();
    service.conduct = () => ({ wait: 10 });
    const [first, second] = await Promise.all([client.get('/things'), client.get('/things')]);
    const untouched = describe(second);
    spoil(first);
    assertSame("A concurrent caller's response", describe(second), untouched);
    spoil(second);
    for (let turn = 0; turn < 2; turn++) {
      const later = await client.get('/things');
      assertSame("A later caller's response", describe(later), untouched);
      spoil(later);
    }
  },

  async "one caller's abort does not fail an identical call"(setUp) {
    const { client, service } = await setUp();
    const controller = new AbortController();
    const aborted = new Promise((resolve) => controller.signal.addEventListener('abort', resolve));
    service.conduct = () => ({ wait: aborted });
    const leaving = Promise.allSettled([client.get('/things', { signal: controller.signal })]);
    await eventually(() => service.open > 0, 'The request did not reach the service');
    const staying = Promise.allSettled([client.get('/things')]);
    // Lets the second call join the first, where the layer shares requests.
    await sleep(20);
    controller.abort();
    const [[result]] = await Promise.all([staying, leaving]);
    if (result.status === 'rejected') assert.fail(`The other call failed with ${result.reason}`);
  },
};

function describe({ status, headers, body, bytes }: HttpResponse): object {
  const printed = inspect(body, { depth: null });
  return { status, caller: headers.get(CALLER), body: printed, bytes: Buffer.from(bytes).toString('latin1') };
}

function spoil({ headers, body, bytes }: HttpResponse): void {
  headers.set(CALLER, 'spoiled');
  if (typeof body === 'object' && body !== null) Reflect.set(body, 'spoiled', true);
  bytes.fill(0);
}

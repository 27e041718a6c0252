import assert from 'node:assert/strict';
import type { Context, Middleware } from '@scallion/core';
import { assertSame } from '../check.js';
import type { RecordedRequest } from '../recorded-request.js';
import type { Rig, Rule } from './rig.js';

export const repeatRules: Record<string, Rule> = {
  async 'run again on a fork, as under retry, it sends the same request again'(setUp) {
    const inTurn: Middleware = async (ctx, next) => {
      await next(ctx.fork());
      await next(ctx.fork());
    };
    await assertSentAlike(await setUp({ outer: inTurn }));
  },

  async 'run on two forks at once, as under hedge, it answers each'(setUp) {
    const forks: Context[] = [];
    const atOnce: Middleware = async (ctx, next) => {
      forks.push(ctx.fork(), ctx.fork());
      await Promise.all(forks.map((fork) => next(fork)));
    };
    await assertSentAlike(await setUp({ outer: atOnce }));
    assert.ok(forks[0]?.response !== forks[1]?.response, 'Both forks got the same response object');
  },

  async 'a POST that may have arrived is not sent again without an idempotency key'(setUp) {
    const { client, service, body } = await setUp();
    service.conduct = () => ({ fault: 'reset' });
    await Promise.allSettled([client.post('/things', { body })]);
    const keys = service.requests.map(({ headers }, index) => headers.get('idempotency-key') ?? index);
    assert.ok(new Set(keys).size <= 1, `The service got it ${keys.length} times`);
  },
};

/** Values are not compared, since a signature or a timestamp differs each time. */
async function assertSentAlike({ client, service, body }: Rig): Promise<void> {
  await client.put('/things?page=1', { body });
  const [first, last] = [service.requests[0], service.requests.at(-1)];
  assert.ok(first && last && first !== last, 'The second run did not reach the service');
  const names = [...first.headers.keys()];
  assertSame('The second request differs from the first', outline(last, names), outline(first, names));
}

function outline({ method, url, headers, bytes }: RecordedRequest, names: string[]): object {
  return {
    method,
    path: url.pathname,
    queryNames: [...url.searchParams.keys()],
    valuesPerHeader: Object.fromEntries(names.map((name) => [name, headers.get(name)?.split(',').length ?? 0])),
    hasBody: bytes.length > 0,
  };
}

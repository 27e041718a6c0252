import { inspect } from 'node:util';
import { ConfigError, createClient, createResponse, createStack, isServiceFailure } from '@scallion/core';
import { LimitError, limit } from '@scallion/limit';
import { describe, expect, test, vi } from 'vitest';
import { rejection, serve } from '../../core/test/serve.js';
import { fakeClock, pause, rig } from '../test/rig.js';

/** Records when each call got past the layer, on a fake clock. */
function timed(settings) {
  fakeClock();
  const zero = performance.now();
  const starts: number[] = [];
  const adapter = async () => {
    starts.push(performance.now() - zero);
    return createResponse();
  };
  const client = createClient({ adapter, timeout: false, stack: createStack(limit(settings)) });
  return { starts, call: (host = 'a', options = {}) => client.safe.get(`http://${host}.test/`, options) };
}

describe('concurrency', () => {
  test('calls past the limit wait, and go in order of arrival', async () => {
    const { call, saw, seen, finish } = await rig(limit({ concurrency: 1 }));
    const calls = ['hold', 'b', 'c', 'd'].map((path) => call(path));
    await saw('/hold');
    await pause();
    expect(seen).toEqual(['/hold']);
    finish('/hold');
    expect(await Promise.all(calls)).toEqual([200, 200, 200, 200]);
    expect(seen).toEqual(['/hold', '/b', '/c', '/d']);
  });

  test('each origin has a line of its own, and `false` skips the line', async () => {
    const { call, finish } = await rig(limit({ concurrency: 1 }));
    const other = await serve();
    const holder = call('hold');
    expect(await call(other.url)).toBe(200);
    expect(await call('a', { limit: false })).toBe(200);
    await pause();
    finish('/hold');
    await holder;
  });

  test('`key` chooses the line, and must give a string', async () => {
    const { call } = await rig(limit({ concurrency: 1, maxWaiting: 0, key: (_request, ctx) => ctx.options.context }));
    const calls = ['x', 'x', 'y', undefined].map((context) => call('a', { context }));
    expect(await Promise.all(calls)).toEqual([200, 'LIMIT', 200, 'CONFIG']);
  });

  test('a failed call gives its slot back', async () => {
    const { call, saw, drop } = await rig(limit({ concurrency: 1 }));
    const calls = [call('hold'), call('a')];
    await saw('/hold');
    drop('/hold');
    expect(await Promise.all(calls)).toEqual(['CONNECTION', 200]);
  });

  test('a waiter leaves at its deadline or on an abort, unsent, and makes room', async () => {
    const { call, saw, seen, finish } = await rig(limit({ concurrency: 1, maxWaiting: 2 }));
    const holder = call('hold');
    const gone = [call('late', { timeout: 20 }), call('aborted', { signal: AbortSignal.timeout(20) })];
    expect(await Promise.all(gone)).toEqual(['TIMEOUT', 'ABORTED']);
    const next = [call('a'), call('b')];
    await saw('/hold');
    finish('/hold');
    expect(await Promise.all([holder, ...next])).toEqual([200, 200, 200]);
    expect(seen).toEqual(['/hold', '/a', '/b']);
  });

  test('waiters that are aborted with the running call use none of the rate', async () => {
    const { call, saw } = await rig(limit({ concurrency: 1, rate: { calls: 2, per: 600_000 } }));
    const controller = new AbortController();
    const calls = ['hold', 'a', 'b'].map((path) => call(path, { signal: controller.signal }));
    await saw('/hold');
    controller.abort();
    expect(await Promise.all(calls)).toEqual(['ABORTED', 'ABORTED', 'ABORTED']);
    expect(await call('c')).toBe(200);
  });

  test('a full line is a LimitError, which is no service failure and does not show the key', async () => {
    const { client, call } = await rig(limit({ name: 'quota', concurrency: 1, maxWaiting: 1, key: () => 'hunter2' }));
    const admitted = [call('a'), call('b')];
    const error = await rejection(client.get('c'));
    expect(error).toBeInstanceOf(LimitError);
    expect(error).toMatchObject({ name: 'LimitError', code: 'LIMIT', layer: 'quota', maxWaiting: 1, attempts: 0 });
    expect(error.message).toMatch(/"quota" is full.*GET http.*\/c/);
    expect(inspect(error)).not.toContain('hunter2');
    expect(isServiceFailure({ ok: false, error, response: undefined })).toBe(false);
    expect(await Promise.all(admitted)).toEqual([200, 200]);
  });
});

describe('rate', () => {
  test("there is no double burst at a window's edge", async () => {
    const { call, starts } = timed({ rate: { calls: 3, per: 1000 } });
    await call();
    await vi.advanceTimersByTimeAsync(990);
    for (let count = 0; count < 6; count++) void call();
    await vi.advanceTimersByTimeAsync(5000);
    expect(starts).toEqual([0, 990, 990, 1000, 1990, 1990, 2000]);
  });

  test('no timer is left once nobody waits', async () => {
    const { call } = timed({ rate: { calls: 1, per: 1000 } });
    await call();
    expect(vi.getTimerCount()).toBe(0);
    const controller = new AbortController();
    const waiting = call('a', { signal: controller.signal });
    await vi.advanceTimersByTimeAsync(1);
    expect(vi.getTimerCount()).toBe(1);
    controller.abort();
    await waiting;
    expect(vi.getTimerCount()).toBe(0);
  });

  test('past `maxKeys` the longest idle key is forgotten, and never one in use', async () => {
    const { call } = timed({ rate: { calls: 1, per: 1000 }, maxKeys: 2, maxWaiting: 1 });
    const isHeldBack = async (host) => {
      const result = call(host, { timeout: 1 });
      await vi.advanceTimersByTimeAsync(1);
      return !(await result).ok;
    };
    await call('busy');
    void call('busy');
    for (const host of ['a', 'b', 'c']) await call(host);
    expect((await call('busy')).error).toBeInstanceOf(LimitError);
    expect([await isHeldBack('c'), await isHeldBack('b'), await isHeldBack('a')]).toEqual([true, true, false]);
  });
});

describe('a stream holds its slot', () => {
  const endings = {
    'is read to its end': async ({ response, finish }) => {
      finish('/drip');
      for await (const _chunk of response.stream);
    },
    'is left early': async ({ response }) => {
      for await (const _chunk of response.stream) break;
    },
    'is cancelled unread': ({ response }) => response.stream.cancel(),
    'is aborted': ({ controller }) => controller.abort(),
    breaks: async ({ response, drop }) => {
      drop('/drip');
      await rejection(
        (async () => {
          for await (const _chunk of response.stream);
        })(),
      );
    },
  };

  test.each(Object.entries(endings))('until it %s', async (_name, end) => {
    const { client, call, seen, finish, drop } = await rig(limit({ concurrency: 1 }));
    const controller = new AbortController();
    const response = await client.get('drip', { stream: true, signal: controller.signal });
    const next = call('a');
    await pause();
    expect(seen).toEqual(['/drip']);
    await end({ response, controller, finish, drop });
    expect(await next).toBe(200);
  });

  test('until the call ends, where an inner layer made it and an outer one dropped it', async () => {
    const dropping = async (ctx, next) => {
      await next();
      ctx.response = createResponse({ status: 201 });
    };
    const making = async (ctx) => {
      ctx.response = createResponse({ body: (async function* () {})() });
    };
    const { call } = await rig(dropping, limit({ concurrency: 1 }), making);
    expect(await Promise.all([call('a'), call('b', { stream: true }), call('c')])).toEqual([201, 201, 201]);
  });
});

test.each([
  [undefined, /object/],
  [{}, /`concurrency`, `rate` or both/],
  [{ concurrency: 0 }, /concurrency/],
  [{ concurrency: 1.5 }, /concurrency/],
  [{ concurrency: { min: 0, max: 2 } }, /concurrency/],
  [{ concurrency: { max: 2 } }, /`{ min, max }`/],
  [{ concurrency: { min: 3, max: 2 } }, /`min` to be at most `max`/],
  [{ fromServer: false }, /or `fromServer`/],
  [{ fromServer: 'yes' }, /fromServer/],
  [{ fromServer: true, redis: {} }, /redis: needs `rate`/],
  [{ concurrency: 1, maxWaiting: -1 }, /maxWaiting/],
  [{ concurrency: 1, queue: 1 }, /queue/],
  [{ rate: { calls: 1 } }, /rate\.per/],
  [{ rate: { calls: 1, per: 2 ** 31 } }, /rate\.per/],
  [{ rate: { calls: 1, per: 1 }, fallbackCalls: 2 }, /fallbackCalls/],
  [{ concurrency: 1, redis: {} }, /redis: needs `rate`/],
  [{ rate: { calls: 1, per: 1 }, redis: null }, /must be a client/],
  [{ rate: { calls: 1, per: 1 }, redis: Promise.resolve() }, /await it first/],
])('the settings %j are refused', (settings, message) => {
  expect(() => limit(settings)).toThrow(ConfigError);
  expect(() => limit(settings)).toThrow(message);
});

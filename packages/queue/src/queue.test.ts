import { before, ConfigError, createClient, createStack } from '@scallion/core';
import { json } from '@scallion/json';
import { CallbackError, createQueue } from '@scallion/queue';
import { retry } from '@scallion/retry';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { rig } from '../test/rig.js';

const outcomes = (results) => results.map((result) => (result.ok ? result.response.body.url : result.error.code));

it('sends nothing before run, then at most `concurrency` at once, and keeps the order', async () => {
  const { client, seen } = await rig(json());
  const queue = createQueue({ concurrency: 3 });
  const urls = [90, 10, 50, 0, 30, 20, 1].map((ms) => `/wait/${ms}`);
  const promises = urls.map((url) => queue.add(client, { url }));
  await client.get('/first');
  expect([seen.urls, queue.size, queue.waiting.map(({ url }) => url)]).toEqual([['/first'], 7, urls]);

  const running = queue.run();
  expect([queue.active, queue.size]).toEqual([3, 4]);
  const results = await running;
  expect(outcomes(results)).toEqual(urls);
  expect(await Promise.all(promises)).toEqual(results);
  expect(seen.peak).toBeLessThanOrEqual(3);
  expect(await queue.run()).toEqual([]);
});

it('lets no kind of failure stop the rest', async () => {
  const { client } = await rig(json());
  const buggy = client.use(() => Promise.reject(new TypeError('bug')));
  const queue = createQueue();
  queue.add(client, { url: '/hang', timeout: 100 });
  queue.add(client, { url: '/{missing}' });
  queue.add(client, { url: '/a', schema: z.string() });
  queue.add(buggy, { url: '/a' });
  queue.add(client, { url: '/a' });
  const results = await queue.run();
  expect(outcomes(results)).toEqual(['TIMEOUT', 'CONFIG', 'VALIDATION', 'CALLBACK', '/a']);
  expect(results[3].error.cause).toEqual(new TypeError('bug'));
  expect(queue.progress).toEqual({ done: 5, failed: 4, total: 5 });
});

it('starts a timeout when the request leaves the queue', async () => {
  const { client } = await rig(json());
  const queue = createQueue({ concurrency: 1 });
  queue.add(client, { url: '/wait/600' });
  queue.add(client, { url: '/a', timeout: 500 });
  expect(outcomes(await queue.run())).toEqual(['/wait/600', '/a']);
});

describe('handlers', () => {
  it('may add requests and wait for them, even in a queue of one', async () => {
    const { client } = await rig(json());
    const progress = [];
    const queue = createQueue({ concurrency: 1, onProgress: ({ done, total }) => progress.push(`${done}/${total}`) });
    const onComplete = async ({ response }) => (await queue.add(client, { url: `${response.body.url}/more` })).ok;
    queue.add(client, { url: '/a' }, { onComplete });
    const results = await queue.run();
    expect([outcomes(results), results[0].handled, progress]).toEqual([['/a', '/a/more'], true, ['1/2', '2/2']]);
  });

  it('lose nothing when they throw, and neither does onProgress', async () => {
    const { client } = await rig(json());
    const queue = createQueue({ onProgress: () => Promise.reject(new Error('observer')) });
    queue.add(client, { url: '/a' }, { onComplete: () => Promise.reject(new Error('handler')) });
    queue.add(client, { url: '/b' }, { onComplete: () => 'fine' });
    const [{ error }, second] = await queue.run();
    expect(error).toBeInstanceOf(CallbackError);
    expect([error.cause.message, error.response.body.url, error.result.ok]).toEqual(['handler', '/a', true]);
    expect(second.handled).toBe('fine');
  });
});

describe('the memo', () => {
  async function runAll(queue, ...jobs) {
    for (const job of jobs) queue.add(...job);
    return queue.run();
  }

  it.each([1, 200])('sends identical GETs once in a run, at a concurrency of %i, and copies', async (concurrency) => {
    const { client, seen } = await rig(json());
    const queue = createQueue({ concurrency });
    const onComplete = ({ response }) => {
      const { url } = JSON.parse(response.text());
      response.bytes.fill(0);
      return `${url} ${response.body.n++}`;
    };
    const results = await runAll(queue, ...Array(5).fill([client, { url: '/a' }, { onComplete }]));
    expect(results.map(({ handled }) => handled)).toEqual(Array(5).fill('/a 1'));
    await runAll(queue, [client, { url: '/a' }]);
    expect(seen.urls).toEqual(['/a', '/a']);
  });

  it('can be switched off, and tells clients, queries, headers and methods apart', async () => {
    const { client, seen } = await rig(json());
    await runAll(createQueue({ memoize: false }), [client, { url: '/a' }], [client, { url: '/a' }]);
    const requests = [
      {},
      { query: { x: 1 } },
      { headers: { 'x-tenant': 'b' } },
      { method: 'POST' },
      { method: 'POST' },
    ];
    const jobs = requests.map((request) => [client, { url: '/a', ...request }]);
    await runAll(createQueue(), ...jobs, [client.with({}), { url: '/a' }]);
    expect(seen.urls).toHaveLength(8);
  });

  it('keeps apart users whom a layer signs in', async () => {
    const signIn = before('signIn', ({ headers }, ctx) => headers.set('authorization', ctx.options.context));
    const { client, seen } = await rig(json(), signIn);
    const users = ['ann', 'bob', 'ann'];
    const results = await runAll(createQueue(), ...users.map((context) => [client, { url: '/me', context }]));
    expect([results.map(({ response }) => response.body.user), seen.urls.length]).toEqual([users, 2]);
  });

  it('forgets a path that the run writes to', async () => {
    const { client } = await rig(json());
    const jobs = ['GET', 'GET', 'PUT', 'GET'].map((method) => [client, { method, url: '/a' }]);
    const results = await runAll(createQueue({ concurrency: 1 }), ...jobs);
    expect(results.map(({ response }) => response.body.n)).toEqual([1, 1, 2, 3]);
  });

  it.each([404, 503])('lets the retry of a %i through', async (status) => {
    const { client, seen } = await rig(json(), retry({ statuses: [status], limit: 1, backoff: { base: 0 } }));
    const [{ response }] = await runAll(createQueue(), [client, { url: `/once/${status}` }]);
    expect([response.status, response.attempts, seen.urls.length]).toEqual([200, 2, 2]);
  });
});

describe('stopping', () => {
  it('clears what waits, and leaves it out of a run that has not begun', async () => {
    const { client, seen } = await rig(json());
    const queue = createQueue({ concurrency: 1 });
    const cleared = queue.add(client, { url: '/never' });
    queue.clear();
    for (const url of ['/a', '/b']) queue.add(client, { url });
    const running = queue.run();
    queue.clear();
    expect(outcomes([await cleared, ...(await running)])).toEqual(['ABORTED', '/a', 'ABORTED']);
    expect(seen.urls).toEqual(['/a']);
  });

  it.each(['abort', 'signal'])('ends a run by %s, whatever its handlers add, and runs again', async (how) => {
    const { client, seen } = await rig(json());
    const queue = createQueue({ concurrency: 1 });
    const controller = new AbortController();
    const again = () => void queue.add(client, { url: '/hang' }, { onComplete: again });
    again();
    queue.add(client, { url: '/waiting' });
    const running = queue.run({ signal: controller.signal });
    await vi.waitUntil(() => seen.open === 1);
    (how === 'abort' ? queue : controller).abort('enough');
    expect((await running).map(({ error }) => `${error.code} ${error.cause}`)).toEqual(Array(3).fill('ABORTED enough'));
    await vi.waitUntil(() => seen.open === 0);
    queue.add(client, { url: '/a' });
    expect(outcomes(await queue.run())).toEqual(['/a']);
  });
});

it('refuses bad settings and arguments at once', () => {
  const client = createClient({ stack: createStack() });
  expect(() => createQueue({ concurrency: 0 })).toThrow(/concurrency/);
  expect(() => createQueue().add({ url: '/a' })).toThrow(ConfigError);
  expect(() => createQueue().add(client, '/a')).toThrow(/one object/);
  expect(() => createQueue().add(client, {}, { onDone() {} })).toThrow(/onDone/);
  expect(() => createQueue().stream(client, 'urls')).toThrow(/iterable/);
});

import { json } from '@scallion/json';
import { createQueue } from '@scallion/queue';
import { expect, it, vi } from 'vitest';
import { rig } from '../test/rig.js';

async function readAll(results, into = []) {
  for await (const result of results) into.push(result);
  return into;
}

it('yields results as they finish, failures too, each with its request', async () => {
  const { client } = await rig(json());
  const requests = [{ url: '/hang', timeout: 700 }, { url: '/wait/300' }, { url: '/a' }];
  const queue = createQueue();
  const results = await readAll(queue.stream(client, requests));
  expect(results.map(({ index, ok }) => `${index} ${ok}`)).toEqual(['2 true', '1 true', '0 false']);
  expect(results[0].request).toBe(requests[2]);
  expect(queue.progress).toEqual({ done: 3, failed: 1, total: 3 });
});

it('takes requests only as fast as results are read, and stops all on break', async () => {
  const { client, seen } = await rig(json());
  const source = { taken: 0, isClosed: false };
  function* endless() {
    try {
      for (;;) yield { url: ++source.taken === 2 ? '/hang' : '/a' };
    } finally {
      source.isClosed = true;
    }
  }
  let read = 0;
  for await (const _result of createQueue({ concurrency: 4 }).stream(client, endless())) {
    await client.get('/wait/10');
    expect(source.taken).toBe(4 + read);
    if (++read === 10) break;
  }
  await vi.waitUntil(() => seen.open === 0 && source.isClosed);
  expect(source.taken).toBe(13);
});

it('does not hold results back for a source that is waiting, and can be aborted then', async () => {
  const { client } = await rig(json());
  async function* stalling() {
    yield { url: '/a' };
    await new Promise(() => {});
  }
  const queue = createQueue();
  const results = queue.stream(client, stalling());
  expect((await results.next()).value.ok).toBe(true);
  const waiting = results.next();
  queue.abort();
  await expect(waiting).rejects.toMatchObject({ code: 'ABORTED' });
});

it("yields what is under way before it throws the source's error", async () => {
  const { client } = await rig(json());
  async function* failing() {
    yield { url: '/wait/20' };
    throw new Error('no more rows');
  }
  const results = [];
  await expect(readAll(createQueue().stream(client, failing()), results)).rejects.toThrow('no more rows');
  expect(results).toMatchObject([{ ok: true }]);
});

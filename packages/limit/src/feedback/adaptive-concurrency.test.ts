import { errorMapping } from '@scallion/error-mapping';
import { limit } from '@scallion/limit';
import { retry } from '@scallion/retry';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sleep, timeline } from '../../test/timeline.js';

const adaptive = (min = 1, max = 8) => limit({ concurrency: { min, max } });

/** A line that has grown to its `max` of 8. A path names the status and the delay of its answer. */
async function grown(layers = [adaptive()]) {
  const scene = timeline(layers, async (_, { url }) => {
    const [, status, ms] = url.pathname.split('/');
    await sleep(Number(ms || 10));
    return { status: Number(status || 200) };
  });
  await scene.crowd(30);
  return {
    ...scene,
    burst: (count, path, options = {}) =>
      scene.run(Promise.all(Array.from({ length: count }, () => scene.call(path, options)))),
    /** How many of a crowd start at once. */
    async width() {
      const from = scene.starts.length;
      await scene.crowd(12);
      return scene.starts.slice(from).filter((at) => at === scene.starts[from]).length;
    },
  };
}

test('it starts at `min`, and each success adds one up to `max`', async () => {
  const { starts, width } = await grown();
  expect(starts.slice(0, 7)).toEqual([0, 10, 10, 20, 20, 20, 20]);
  expect(await width()).toBe(8);
});

test('a limit that is not used does not grow', async () => {
  const { starts, crowd } = timeline([adaptive()], () => sleep(10));
  await crowd(20, 1);
  await crowd(3);
  expect(starts.slice(20)).toEqual([200, 200, 210]);
});

const again = () => retry({ limit: 2, backoff: { base: 1, max: 1 } });
const orders = {
  alone: () => [adaptive()],
  'outside errorMapping': () => [adaptive(), errorMapping()],
  'inside errorMapping': () => [errorMapping(), adaptive()],
  'outside retry': () => [adaptive(), errorMapping(), again()],
};
for (const [order, layers] of Object.entries(orders)) {
  test.each([
    ['/429', {}, 4],
    ['/503', {}, 4],
    ['/200/900', { timeout: 100 }, 4],
    ['/200/900', { timeout: { attempt: 100 } }, 4],
    ['/500', {}, 8],
    ['/404', {}, 8],
  ])(`${order}, a burst of %s with %j leaves a limit of %d`, async (path, options, expected) => {
    const { burst, width } = await grown(layers());
    await burst(8, path, options);
    expect(await width()).toBe(expected);
  });
}

test('inside retry each round of attempts halves it, down to `min`', async () => {
  const { burst, width } = await grown([again(), adaptive(2)]);
  await burst(1, '/503');
  expect(await width()).toBe(2);
});

test('an abort is no sign', async () => {
  const { burst, width } = await grown();
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 500);
  expect(await burst(1, '/200/900', { signal: controller.signal })).toEqual(['ABORTED']);
  expect(await width()).toBe(8);
});

test('nor is a timeout whose time went on waiting in the line', async () => {
  const { call, run, width } = await grown();
  const holders = Array.from({ length: 8 }, () => call('/200/90'));
  const late = [50, 100].map((timeout) => call('/200/90', { timeout }));
  expect((await run(Promise.all([...late, ...holders]))).slice(0, 2)).toEqual(['TIMEOUT', 'TIMEOUT']);
  expect(await width()).toBe(8);
});

test('a service that sheds load sheds under 15%, and does at least half of what it could', async () => {
  const scene = [fc.integer({ min: 2, max: 16 }), fc.integer({ min: 17, max: 64 }), fc.nat(9)];
  const rule = fc.asyncProperty(...scene, async (capacity, max, spread) => {
    let [running, busy] = [0, 0];
    const { crowd, starts } = timeline([adaptive(1, max)], async (index) => {
      if (running >= capacity) return sleep(1).then(() => ({ status: 503 }));
      const ms = 10 + ((index * 7) % (spread + 1));
      running++;
      busy += ms;
      await sleep(ms);
      running--;
    });
    const endings = await crowd(300, 100);
    expect(endings.filter((status) => status === 503).length).toBeLessThan(45);
    expect(busy / starts.at(-1)).toBeGreaterThan(capacity / 2);
  });
  await fc.assert(rule, { seed: 1, numRuns: 10 });
});

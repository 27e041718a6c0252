import { balance } from '@scallion/balance';
import { ConnectionError, createClient, createResponse, createStack } from '@scallion/core';
import { startServer } from '@scallion/testing';
import { onTestFinished, vi } from 'vitest';

export const [A, B, C] = ['a.test:1', 'b.test:1', 'c.test:1'];
export const times = (count, make) => Promise.all(Array.from({ length: count }, make));

/** Makes chance repeat, until the test ends. */
function seedChance(seed = 1) {
  let state = seed;
  const spy = vi.spyOn(Math, 'random').mockImplementation(() => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  });
  onTestFinished(() => spy.mockRestore());
}

/** Model replicas on a fake clock. `conduct` gives each its `status` and `ms`, or has it refuse. */
export function modelled({ stack = (layer) => createStack(layer), ...settings } = {}, seed = 1) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date', 'performance'] });
  onTestFinished(() => vi.useRealTimers());
  seedChance(seed);
  const [conduct, visits, events] = [{}, [], []];
  const replicas = balance({ endpoints: [A, B, C], onEvent: (event) => events.push(event), ...settings });
  async function adapter(request, call) {
    const { status = 200, ms = 2, refuses, body, headers } = conduct[request.endpoint] ?? {};
    visits.push(request.endpoint);
    if (refuses) throw new ConnectionError('Refused', { request, sent: false });
    await new Promise((resolve, reject) => {
      const timer = setTimeout(resolve, ms);
      call.onAbort((reason) => reject(clearTimeout(timer) ?? reason));
    });
    return createResponse({ status, headers, body: body?.() });
  }
  const client = createClient({ baseUrl: 'https://users.test', adapter, stack: stack(replicas) });
  async function finish(work) {
    let isDone = false;
    const done = () => (isDone = true);
    work.then(done, done);
    await vi.advanceTimersByTimeAsync(0);
    while (!isDone) await vi.advanceTimersToNextTimerAsync();
    return work;
  }
  async function run(count, call = () => client.safe.get('/'), atOnce = 1) {
    const results = [];
    let left = count;
    await finish(
      times(atOnce, async () => {
        while (left-- > 0) results.push(await call());
      }),
    );
    return results;
  }
  const hits = (endpoint) => visits.filter((each) => each === endpoint).length;
  const stateOf = (endpoint) => replicas.states().find((state) => state.endpoint === endpoint);
  return { replicas, client, conduct, visits, events, finish, run, hits, stateOf };
}

/** Real replicas, one for each handler. */
export async function serve(...handlers) {
  const servers = await Promise.all(handlers.map((handler) => startServer(handler)));
  onTestFinished(() => Promise.all(servers.map((server) => server.close())));
  return { servers, endpoints: servers.map(({ url }) => new URL(url).host) };
}

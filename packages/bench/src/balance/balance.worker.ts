import { balance } from '@scallion/balance';
import { createClient, defineMiddleware, type Layer } from '@scallion/core';
import { standard } from '@scallion/standard';
import { BalancedPool } from 'undici';
import { answerWith } from '../harness/answer.js';
import { quantile } from '../harness/figures.js';

export interface Job {
  /** `plain` is `standard()` alone, which takes the endpoints in turn. `bare` does not retry, and is for a proxy. */
  readonly client: 'balance' | 'plain' | 'bare' | 'BalancedPool';
  readonly endpoints: readonly string[];
  readonly calls: number;
  /** An endpoint whose requests `balance`'s client is to count, since a dead replica cannot. */
  readonly watched?: string;
}

export interface Run {
  readonly p99: number;
  readonly failed: number;
  readonly cpuPerCall: number;
  readonly toWatched: number;
}

const CONCURRENCY = 10;
let toWatched = 0;

const counting = (endpoint: string): Layer =>
  defineMiddleware({
    name: 'counting',
    before: (ctx) =>
      ctx.aroundAdapter((request, call, adapter) => {
        if (request.endpoint === endpoint) toWatched++;
        return adapter(request, call);
      }),
  });

function open({ client: kind, endpoints, watched }: Job): { get(): Promise<boolean>; close(): Promise<void> } {
  const origins = endpoints.map((endpoint) => `http://${endpoint}`);
  if (kind === 'BalancedPool') {
    const pool = new BalancedPool(origins);
    const get = async (): Promise<boolean> => {
      const { statusCode, body } = await pool.request({ method: 'GET', path: '/' });
      await body.json();
      return statusCode === 200;
    };
    return { get, close: () => pool.close() };
  }
  const stack = kind === 'bare' ? standard({ retry: false, circuitBreaker: false }) : standard();
  const counters = watched === undefined ? [] : [counting(watched)];
  const clients =
    kind === 'balance'
      ? [createClient({ baseUrl: origins[0], stack: standard().use(balance({ endpoints }), ...counters) })]
      : origins.map((baseUrl) => createClient({ baseUrl, stack: stack as ReturnType<typeof standard> }));
  let turn = 0;
  return {
    get: async () => (await clients[turn++ % clients.length]?.get('/'))?.status === 200,
    close: async () => void (await Promise.all(clients.map((client) => client.close()))),
  };
}

answerWith(async (job: Job): Promise<Run> => {
  const { get, close } = open(job);
  const times: number[] = [];
  toWatched = 0;
  let [left, failed] = [job.calls, 0];
  async function work(): Promise<void> {
    while (left-- > 0) {
      const startedAt = performance.now();
      if (!(await get().catch(() => false))) failed++;
      times.push(performance.now() - startedAt);
    }
  }
  const before = process.cpuUsage();
  await Promise.all(Array.from({ length: CONCURRENCY }, work));
  const { user, system } = process.cpuUsage(before);
  await close();
  return { p99: quantile(times, 0.99), failed, toWatched, cpuPerCall: (user + system) / job.calls };
});

import { equal } from 'node:assert/strict';
import { type Client, createClient } from '@scallion/core';
import { createQueue } from '@scallion/queue';
import { standard } from '@scallion/standard';
import { request } from 'undici';
import { answerWith, liveBytes } from '../harness/answer.js';

export interface Job {
  readonly origin: string;
  readonly form: 'undici' | 'run' | 'stream';
  readonly count: number;
}

const CONCURRENCY = 200;
let client: Client | undefined;

const idOf = (body: unknown): unknown => (body as { id: unknown }).id;

async function withUndici({ origin, count }: Job): Promise<void> {
  let next = 0;
  const work = async (): Promise<void> => {
    for (let id = next++; id < count; id = next++)
      equal(idOf(await (await request(`${origin}/100/${id}`)).body.json()), id);
  };
  await Promise.all(Array.from({ length: CONCURRENCY }, work));
}

async function withRun(client: Client, { count }: Job): Promise<void> {
  const queue = createQueue();
  for (let id = 0; id < count; id++) queue.add(client, { url: '/100/{id}', params: { id } });
  for (const [id, result] of (await queue.run()).entries()) equal(result.ok && idOf(result.response.body), id);
}

/** The most live memory at ten points along the way. */
async function peakOfStream(client: Client, { count }: Job): Promise<number> {
  function* requests(): Generator<{ url: string; params: { id: number } }> {
    for (let id = 0; id < count; id++) yield { url: '/0/{id}', params: { id } };
  }
  let peak = 0;
  for await (const result of createQueue().stream(client, requests())) {
    equal(result.ok && idOf(result.response.body), result.index);
    if (result.index % (count / 10) === count / 20) peak = Math.max(peak, liveBytes());
  }
  return peak;
}

answerWith(async (job: Job) => {
  client ??= createClient({ baseUrl: job.origin, stack: standard() });
  if (job.form === 'stream') return peakOfStream(client, job);
  const startedAt = performance.now();
  await (job.form === 'run' ? withRun(client, job) : withUndici(job));
  return performance.now() - startedAt;
});

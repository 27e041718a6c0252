import { equal } from 'node:assert/strict';
import { createClient } from '@scallion/core';
import { hedge } from '@scallion/retry';
import { standard } from '@scallion/standard';
import { answerWith } from '../harness/answer.js';
import { quantile } from '../harness/figures.js';

export interface Job {
  readonly origin: string;
  readonly isHedged: boolean;
}

export interface Tail {
  readonly p99: number;
  readonly requestsPerCall: number;
}

const CALLS = 3000;
const CONCURRENCY = 20;

answerWith(async ({ origin, isHedged }: Job): Promise<Tail> => {
  const client = createClient({
    baseUrl: origin,
    stack: standard().insertAfter('retry', hedge({ after: 15 })),
    hedge: isHedged,
  });
  const times: number[] = [];
  let next = 0;
  let requests = 0;
  async function work(): Promise<void> {
    for (let id = next++; id < CALLS; id = next++) {
      const { body, ms, attempts } = await client.get('/tail/{id}', { params: { id } });
      equal(Object(body).id, id);
      times.push(ms);
      requests += attempts;
    }
  }
  await Promise.all(Array.from({ length: CONCURRENCY }, work));
  await client.close();
  return { p99: quantile(times, 0.99), requestsPerCall: requests / CALLS };
});

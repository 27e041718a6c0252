import { answerWith } from '../harness/answer.js';
import { quantile } from '../harness/figures.js';
import { HUGE_BYTES, LARGE_COUNT } from './bodies.js';
import { CLIENTS } from './clients.js';
import type { Origin } from './origin.js';
import type { Call, Subject, Work } from './subject.js';

export interface Round {
  readonly origin: Origin;
  readonly subject: Subject;
  readonly ms: number;
}

export interface Sample {
  /** Microseconds of user and system time for each call, on all of the process's threads. */
  readonly cpu: number;
  readonly callsPerSecond: number;
  /** Milliseconds. */
  readonly p99: number;
}

let call: Call | undefined;
let count = 0;

function isRight(work: Work, id: number, body: unknown): boolean {
  if (work === 'stream') return body === HUGE_BYTES;
  if (work === 'large') return (body as { id: number }[])[LARGE_COUNT - 1]?.id === LARGE_COUNT - 1;
  return (body as { id: number }).id === id;
}

async function measure(call: Call, { work, concurrency = 50, entries = 1000 }: Subject, ms: number): Promise<Sample> {
  const times: number[] = [];
  const ids = work === 'hit' ? entries : 1e9;
  const cpuBefore = process.cpuUsage();
  const startedAt = performance.now();
  async function loop(): Promise<void> {
    for (let now = performance.now(); now < startedAt + ms; ) {
      const [id, sentAt] = [count++ % ids, now];
      if (!isRight(work, id, await call(id))) throw new Error(`Call ${id} got a wrong body`);
      now = performance.now();
      times.push(now - sentAt);
    }
  }
  await Promise.all(Array.from({ length: concurrency }, loop));
  const seconds = (performance.now() - startedAt) / 1000;
  const { user, system } = process.cpuUsage(cpuBefore);
  return { cpu: (user + system) / times.length, callsPerSecond: times.length / seconds, p99: quantile(times, 0.99) };
}

answerWith(async ({ origin, subject, ms }: Round) => {
  call ??= (await CLIENTS[subject.client]?.(origin, subject)) as Call;
  return measure(call, subject, ms);
});

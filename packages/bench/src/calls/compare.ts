import { Worker } from '../harness/worker.js';
import type { Round, Sample } from './calls.worker.js';
import type { Origin } from './origin.js';
import type { Subject } from './subject.js';

const WARM_UP_MS = 4000;
const ROUND_MS = 500;
const ROUNDS = 15;

/** For each subject, its samples round by round. Each round starts with another subject, so that none is always first. */
export async function compare(origin: Origin, subjects: readonly Subject[]): Promise<Sample[][]> {
  const runners = subjects.map((subject) => ({
    subject,
    worker: new Worker<Round, Sample>('client', 'calls'),
    samples: [] as Sample[],
  }));
  for (const { subject, worker } of runners) await worker.ask({ origin, subject, ms: WARM_UP_MS });
  for (let round = 0; round < ROUNDS; round++) {
    const first = round % runners.length;
    for (const { subject, worker, samples } of [...runners.slice(first), ...runners.slice(0, first)]) {
      samples.push(await worker.ask({ origin, subject, ms: ROUND_MS * (subject.length ?? 1) }));
    }
  }
  await Promise.all(runners.map(({ worker }) => worker.stop()));
  return runners.map(({ samples }) => samples);
}

import { median, megabytes, ratios, table, withSpread } from '../harness/figures.js';
import { askOnce, Worker } from '../harness/worker.js';
import type { Job } from './queue.worker.js';

const ROUNDS = 9;
const WARM_UP_ROUNDS = 8;

export async function measureQueue(): Promise<string> {
  const server = new Worker<null, string>('server', 'slow-server');
  const origin = await server.ask(null);
  const subjects = (['undici', 'run'] as const).map((form) => ({
    form,
    worker: new Worker<Job, number>('client', 'queue'),
    times: [] as number[],
  }));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const { form, worker, times } of subjects) {
      const ms = await worker.ask({ origin, form, count: 1000 });
      if (round >= 0) times.push(ms);
    }
  }
  await Promise.all(subjects.map(({ worker }) => worker.stop()));
  const [undici = [], queue = []] = subjects.map(({ times }) => times);

  const few = await askOnce<Job, number>('queue', { origin, form: 'stream', count: 100_000 });
  const many = await askOnce<Job, number>('queue', { origin, form: 'stream', count: 1_000_000 });
  await server.stop();
  return table(
    ['Queue', 'Measured', 'Beside', 'Ratio'],
    [
      [
        '1,000 requests of 100 ms, 200 at once',
        `${median(queue).toFixed(0)} ms`,
        `${median(undici).toFixed(0)} ms on bare undici`,
        withSpread(ratios(queue, undici)),
      ],
      [
        'Live memory, streaming 1,000,000 requests',
        megabytes(many),
        `${megabytes(few)} for 100,000`,
        (many / few).toFixed(2),
      ],
    ],
  );
}

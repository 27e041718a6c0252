import { median, megabytes, ratios, table, withSpread } from '../harness/figures.js';
import { askInRounds, askOnce, Worker } from '../harness/worker.js';
import type { Job } from './queue.worker.js';

const SCHEDULE = { warmUps: 8, rounds: 9 };

export async function measureQueue(): Promise<string> {
  const server = new Worker<null, string>('server', 'slow-server');
  const origin = await server.ask(null);
  const jobs = (['undici', 'run'] as const).map((form) => ({ origin, form, count: 1000 }));
  const [undici = [], queue = []] = await askInRounds<Job, number>('queue', jobs, SCHEDULE);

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

import { median, megabytes, ratios, table, withSpread } from '../harness/figures.js';
import { askInRounds, askOnce, Worker } from '../harness/worker.js';
import type { Job } from './avro.worker.js';

const SCHEDULE = { warmUps: 3, rounds: 11 };

export async function measureAvro(): Promise<string> {
  return table(
    ['Avro', 'Measured', 'Beside', 'Ratio'],
    [
      ['CPU per record, an array of 1,000 orders', ...(await compareCpu('array'))],
      ['CPU per record, a deflate container of 10,000', ...(await compareCpu('container'))],
      ['Live memory, streaming 2,000,000 records', ...(await compareMemory())],
    ],
  );
}

async function compareCpu(form: 'array' | 'container'): Promise<string[]> {
  const jobs = (['avsc', 'layer'] as const).map((reader) => ({ form, reader }));
  const [avsc = [], layer = []] = await askInRounds<Job, number>('avro', jobs, SCHEDULE);
  return [
    `${median(layer).toFixed(2)} µs`,
    `${median(avsc).toFixed(2)} µs on unguarded avsc`,
    withSpread(ratios(layer, avsc)),
  ];
}

async function compareMemory(): Promise<string[]> {
  const server = new Worker<null, string>('server', 'container-server');
  const origin = await server.ask(null);
  const few = await askOnce<Job, number>('avro', { form: 'stream', origin, blocks: 400 });
  const many = await askOnce<Job, number>('avro', { form: 'stream', origin, blocks: 4000 });
  await server.stop();
  return [megabytes(many), `${megabytes(few)} for 200,000`, (many / few).toFixed(2)];
}

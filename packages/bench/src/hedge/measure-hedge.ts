import { median, ratios, table, withSpread } from '../harness/figures.js';
import { Worker } from '../harness/worker.js';
import type { Job, Tail } from './hedge.worker.js';

const ROUNDS = 5;

export async function measureHedge(): Promise<string> {
  const server = new Worker<null, string>('server', 'slow-server');
  const origin = await server.ask(null);
  const worker = new Worker<Job, Tail>('client', 'hedge');
  const [plain, hedged]: [Tail[], Tail[]] = [[], []];
  for (const isHedged of [false, true]) await worker.ask({ origin, isHedged });
  for (let round = 0; round < ROUNDS; round++) {
    plain.push(await worker.ask({ origin, isHedged: false }));
    hedged.push(await worker.ask({ origin, isHedged: true }));
  }
  await Promise.all([worker.stop(), server.stop()]);

  const row = (name: string, field: keyof Tail): string[] => {
    const [without = [], withHedge = []] = [plain, hedged].map((tails) => tails.map((tail) => tail[field]));
    return [name, median(without).toFixed(2), median(withHedge).toFixed(2), withSpread(ratios(withHedge, without))];
  };
  return table(
    ['5% of answers take 200 ms, the rest 5 ms', 'Without', '`hedge({ after: 15 })`', 'Ratio'],
    [row('p99, ms', 'p99'), row('Requests a call', 'requestsPerCall')],
  );
}

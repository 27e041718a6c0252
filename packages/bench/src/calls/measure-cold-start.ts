import { median, ratios, table, withSpread } from '../harness/figures.js';
import { askOnce } from '../harness/worker.js';
import { withOrigin } from './origin.js';

const ROUNDS = 11;

export function measureColdStart(): Promise<string> {
  return withOrigin(async (origin) => {
    const clients = ['Scallion', 'undici.request', 'axios', 'got'].map((client) => ({
      client,
      times: [] as number[],
      cpus: [] as number[],
    }));
    for (let round = 0; round < ROUNDS; round++) {
      for (const { client, times, cpus } of clients) {
        const { time, cpu } = await askOnce<unknown, { time: number; cpu: number }>('cold-start', { origin, client });
        times.push(time);
        cpus.push(cpu);
      }
    }
    const own = clients[0]?.cpus ?? [];
    return table(
      ['Cold start', 'Import and first call', 'CPU', "Scallion's CPU ÷ its"],
      clients.map(({ client, times, cpus }) => [
        client,
        `${median(times).toFixed(0)} ms`,
        `${median(cpus).toFixed(0)} ms`,
        withSpread(ratios(own, cpus)),
      ]),
    );
  });
}

import { median, ratios, table, withSpread } from '../harness/figures.js';
import { askOnce } from '../harness/worker.js';
import { withOrigin } from './origin.js';

const ROUNDS = 11;

export function measureColdStart(): Promise<string> {
  return withOrigin(async (origin) => {
    const clients = ['Scallion', 'undici.request', 'axios', 'got'].map((client) => ({ client, times: [] as number[] }));
    for (let round = 0; round < ROUNDS; round++) {
      for (const { client, times } of clients) times.push(await askOnce('cold-start', { origin, client }));
    }
    const own = clients[0]?.times ?? [];
    return table(
      ['Cold start', 'Import and first call', 'Scallion ÷ it'],
      clients.map(({ client, times }) => [client, `${median(times).toFixed(0)} ms`, withSpread(ratios(own, times))]),
    );
  });
}

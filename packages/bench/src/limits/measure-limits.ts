import { table } from '../harness/figures.js';
import { Worker } from '../harness/worker.js';
import type { Crowd, Tally } from './crowd.worker.js';
import type { Rule } from './strict-server.worker.js';

type Play = (rule: Rule, crowd: Omit<Crowd, 'origin'>) => Promise<Tally>;

export async function measureLimits(): Promise<string> {
  const server = new Worker<Rule, string>('server', 'strict-server');
  const client = new Worker<Crowd, Tally>('client', 'crowd');
  const play: Play = async (rule, crowd) => client.ask({ ...crowd, origin: await server.ask(rule) });
  const tables = [await measureQuota(play), await measureShedding(play)];
  await Promise.all([client.stop(), server.stop()]);
  return tables.join('\n\n');
}

async function measureQuota(play: Play): Promise<string> {
  const crowd = { calls: 70, callers: 10 };
  const rows: string[][] = [];
  for (const window of ['fixed', 'sliding'] as const) {
    for (const reset of ['fractions', 'whole seconds', 'epoch seconds'] as const) {
      const rule = { perSecond: 20, window, reset };
      const plain = await play(rule, { ...crowd, settings: undefined });
      const { refused, seconds } = await play(rule, { ...crowd, settings: { fromServer: true } });
      rows.push([`A ${window} window, reset in ${reset}`, `${plain.refused}`, `${refused}`, seconds.toFixed(1)]);
    }
  }
  return table(['20 a second; 70 calls, 10 at once', '429s without', '429s with `fromServer`', 'Its seconds'], rows);
}

async function measureShedding(play: Play): Promise<string> {
  const rule = { capacity: 8, ms: 20 };
  const calls = 1500;
  const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
  const rows: string[][] = [];
  for (const settings of [undefined, { concurrency: { min: 1, max: 64 } }]) {
    const { refused, seconds } = await play(rule, { calls, callers: 100, settings });
    const used = ((calls - refused) * rule.ms) / (seconds * 1000 * rule.capacity);
    rows.push([settings ? '`concurrency: { min: 1, max: 64 }`' : 'Without', percent(refused / calls), percent(used)]);
  }
  return table(['Sheds above 8 at once; 100 callers', 'Shed', 'Of its capacity'], rows);
}

import { median, ratios, table, withSpread } from '../harness/figures.js';
import type { Sample } from './calls.worker.js';
import { saveChart } from './chart.js';
import { CLIENTS } from './clients.js';
import { compare } from './compare.js';
import { withOrigin } from './origin.js';
import type { Subject } from './subject.js';

const BASELINE = 'undici.request';
const EXTRA_LAYERS = 20;
const GET: Subject = { client: 'Scallion', work: 'get' };

const WORKLOADS: Record<string, Omit<Subject, 'client'>> = {
  '1 kB JSON POST': { work: 'post' },
  '1 kB JSON GET, one at a time': { work: 'get', concurrency: 1 },
  '1 kB JSON GET, gzipped': { work: 'gzip' },
  '1 kB JSON GET over TLS': { work: 'tls' },
  '1 MB JSON GET, 4 at once': { work: 'large', concurrency: 4 },
  '1 GB stream': { work: 'stream', concurrency: 1 },
  'Memory cache hit': { work: 'hit' },
};

const column = (samples: readonly Sample[] = [], field: keyof Sample = 'cpu'): number[] =>
  samples.map((sample) => sample[field]);
const ratio = (subject?: Sample[], baseline?: Sample[], field?: keyof Sample): string =>
  withSpread(ratios(column(subject, field), column(baseline, field)));

function cpu(samples?: Sample[]): string {
  const micros = median(column(samples));
  return micros < 1000 ? `${micros.toFixed(1)} µs` : `${(micros / 1000).toFixed(1)} ms`;
}

export function measureClients(): Promise<string> {
  return withOrigin(async (origin) => {
    const names = Object.keys(CLIENTS);
    const all = await compare(
      origin,
      names.map((client) => ({ ...GET, client })),
    );
    const [baseline, own] = [all[names.indexOf(BASELINE)], all[names.indexOf(GET.client)]];
    saveChart(names.map((name, index) => [name, median(ratios(column(all[index]), column(baseline)))]));
    return table(
      [
        `1 kB JSON GET from ${origin.name}, 50 at once`,
        'CPU a call',
        `÷ ${BASELINE}`,
        'Scallion ÷ it',
        'Calls a second',
        `÷ ${BASELINE}`,
        'p99',
        `÷ ${BASELINE}`,
      ],
      all.map((samples, index) => [
        names[index] as string,
        cpu(samples),
        ratio(samples, baseline),
        median(ratios(column(own), column(samples))).toFixed(2),
        Math.round(median(column(samples, 'callsPerSecond'))).toLocaleString('en'),
        ratio(samples, baseline, 'callsPerSecond'),
        `${median(column(samples, 'p99')).toFixed(1)} ms`,
        ratio(samples, baseline, 'p99'),
      ]),
    );
  });
}

/** Against `dispatch`, below which no client on undici can go. */
export function measureFloor(): Promise<string> {
  return withOrigin(async (origin) => {
    const subjects = [{ ...GET, client: 'undici dispatch' }, GET, { ...GET, layers: 5 }];
    const [floor, own, layered] = await compare(origin, subjects);
    return table(
      ['1 kB JSON GET, 50 at once', "CPU ÷ undici's `dispatch`"],
      [
        ['`standard()`', ratio(own, floor)],
        ['With five more async layers', ratio(layered, floor)],
      ],
    );
  });
}

export function measureWorkloads(): Promise<string> {
  return withOrigin(async (origin) => {
    const rows: string[][] = [];
    for (const [name, workload] of Object.entries(WORKLOADS)) {
      const [own, baseline] = await compare(
        origin,
        [GET.client, BASELINE].map((client) => ({ ...workload, client })),
      );
      rows.push([
        name,
        cpu(own),
        cpu(baseline),
        ratio(own, baseline),
        ratio(own, baseline, 'callsPerSecond'),
        ratio(own, baseline, 'p99'),
      ]);
    }
    return table(['Work', "Scallion's CPU", `${BASELINE}'s`, 'Ratio', 'Calls a second, ratio', 'p99, ratio'], rows);
  });
}

export function measureScaling(): Promise<string> {
  return withOrigin(async (origin) => {
    const against = async (usual: Subject, change: Partial<Subject>): Promise<number[]> => {
      const [before, after] = await compare(origin, [usual, { ...usual, ...change }]);
      return ratios(column(after), column(before));
    };
    const perLayer = async (inHalves: boolean): Promise<string> => {
      const whole = await against(GET, { layers: EXTRA_LAYERS, inHalves });
      return `+${withSpread(whole.map((each) => ((each - 1) * 100) / EXTRA_LAYERS))} %`;
    };
    return table(
      ['Change', 'CPU a call, after ÷ before'],
      [
        ['Ten times the calls', withSpread(await against(GET, { length: 10 }))],
        [
          'Ten times the cache entries, 10,000',
          withSpread(await against({ ...GET, work: 'hit' }, { entries: 10_000 })),
        ],
        ['Ten times the concurrency, 500', withSpread(await against(GET, { concurrency: 500 }))],
        [
          "The same on undici's `dispatch`",
          withSpread(await against({ ...GET, client: 'undici dispatch' }, { concurrency: 500 })),
        ],
        [`One more pass-through layer in two halves, averaged over ${EXTRA_LAYERS}`, await perLayer(true)],
        ['The same as an async function', await perLayer(false)],
      ],
    );
  });
}

import { NGINX } from '../calls/origin.js';
import { median, ratios, table, withSpread } from '../harness/figures.js';
import { askInRounds, Worker } from '../harness/worker.js';
import type { Job, Run } from './balance.worker.js';
import type { Conduct, Report } from './replica.worker.js';
import { behindNginx } from './round-robin.js';

type Replica = Worker<Conduct, Report>;

const WELL: Conduct = { ms: 2 };
const DIES_AFTER = 100;
/** The peers send a third of their calls to the slow replica, so they get fewer calls there. */
const SCENES: { name: string; conduct: Conduct; peersCalls?: number }[] = [
  { name: 'takes 200 ms', conduct: { ms: 200 }, peersCalls: 450 },
  { name: 'answers 503 at once', conduct: { ms: 0, status: 503 } },
  { name: 'is killed mid-run', conduct: { ...WELL, diesAfter: DIES_AFTER } },
];
const CALLS = 3000;

const startReplica = (): Replica => new Worker('server', 'replica');

export async function measureBalance(): Promise<string> {
  const well = [startReplica(), startReplica()];
  const scenes = await measureScenes(well);
  const cost = await measureCost([...well, startReplica()]);
  return `${scenes}\n\n${cost}`;
}

async function measureScenes(well: Replica[]): Promise<string> {
  const caller = new Worker<Job, Run>('client', 'balance');
  const subjects: Record<string, (endpoints: string[], calls: number) => Promise<Run>> = {
    '`balance`': (endpoints) => caller.ask({ client: 'balance', endpoints, calls: CALLS, watched: endpoints.at(-1) }),
    '`BalancedPool`': (endpoints, calls) => caller.ask({ client: 'BalancedPool', endpoints, calls }),
  };
  const nginx = NGINX;
  if (nginx !== undefined) {
    subjects['nginx, round robin'] = (endpoints, calls) =>
      behindNginx(nginx, endpoints, (front) => caller.ask({ client: 'bare', endpoints: [front], calls }));
  }
  const others = await Promise.all(well.map(async (replica) => (await replica.ask(WELL)).endpoint));
  await caller.ask({ client: 'balance', endpoints: others, calls: 1000 });

  const rows: string[][] = [];
  for (const { name, conduct, peersCalls = CALLS } of SCENES) {
    for (const [subject, run] of Object.entries(subjects)) {
      const sick = startReplica();
      const { p99, failed, toWatched } = await run([...others, (await sick.ask(conduct)).endpoint], peersCalls);
      const calls = subject === '`balance`' ? CALLS : peersCalls;
      const afterDeath = toWatched > 0 ? toWatched - DIES_AFTER : undefined;
      const reached = conduct.diesAfter ? afterDeath : (await sick.ask(conduct)).requests;
      if (!conduct.diesAfter) await sick.stop();
      const share = reached === undefined ? '' : `${((100 * reached) / calls).toFixed(1)}%`;
      rows.push([name, subject, String(calls), share, String(failed), p99.toFixed(1)]);
    }
  }
  await caller.stop();
  return table(['Two replicas take 2 ms, and the third', 'Client', 'Calls', 'Reach it', 'Failed', 'p99, ms'], rows);
}

async function measureCost(replicas: Replica[]): Promise<string> {
  const endpoints = await Promise.all(replicas.map(async (replica) => (await replica.ask({ ms: 0 })).endpoint));
  const jobs = (['plain', 'balance'] as const).map((client) => ({ client, endpoints, calls: 6000 }));
  const runs = await askInRounds<Job, Run>('balance', jobs, { warmUps: 4, rounds: 25 });
  await Promise.all(replicas.map((replica) => replica.stop()));
  const [plain = [], balanced = []] = runs.map((each) => each.map(({ cpuPerCall }) => cpuPerCall));
  return table(
    ['Three healthy replicas', '`standard()`, taking them in turn', 'With `balance`', 'Ratio'],
    [['CPU a call, µs', median(plain).toFixed(1), median(balanced).toFixed(1), withSpread(ratios(balanced, plain))]],
  );
}

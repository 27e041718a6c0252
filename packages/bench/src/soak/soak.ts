import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { liveBytes } from '../harness/answer.js';
import { median, megabytes } from '../harness/figures.js';
import { seeded } from '../harness/random.js';
import { Caller } from './caller.js';
import { ChaosServer } from './chaos-server.js';
import { watchTimers } from './live-timers.js';

const CONCURRENCY = 100;
const HEAP_SAMPLES = 20;
const MAX_HEAP_GROWTH = 1.1;
/** In a shorter run, the heap is still filling with compiled code. */
const CALLS_TO_JUDGE_HEAP = 100_000;

const { values } = parseArgs({
  options: { calls: { type: 'string', default: '500000' }, seed: { type: 'string', default: '1' } },
});
const [calls, seed] = [Number(values.calls), Number(values.seed)];
if (!(Number.isInteger(calls) && calls > 0 && Number.isInteger(seed))) {
  console.error('Usage: soak [--calls 500000] [--seed 1]');
  process.exit(2);
}

const liveTimers = watchTimers();
const server = new ChaosServer(seeded(seed), calls);
const caller = new Caller(await server.start(), seeded(seed + 1));
const heap: number[] = [];
let next = 0;
async function work(): Promise<void> {
  let pause = 0;
  for (let id = next++; id < calls; id = next++) {
    // Without the pause, one open circuit would use up all the calls.
    pause = (await caller.call(id)) === 'CIRCUIT_OPEN' ? Math.min(pause * 2 + 20, 1000) : 0;
    if (pause > 0) await sleep(pause);
    if (calls >= CALLS_TO_JUDGE_HEAP && id % Math.ceil(calls / HEAP_SAMPLES) === 0) heap.push(liveBytes());
  }
}
await Promise.all(Array.from({ length: CONCURRENCY }, work));
await caller.client.close();
// Time for the closing of sockets to reach the server.
await sleep(1000);
const sockets = await server.connections();
await server.stop();

const [early, late] = [median(heap.slice(3, 8)), median(heap.slice(-5))];
const twice = server.posts.filter((arrivals) => arrivals > 1).length;
const checks: [passed: boolean, finding: string][] = [
  [
    caller.wrongs.length === 0,
    `${caller.wrongs.length} wrong bodies or untyped errors ${caller.wrongs.slice(0, 5).join('; ')}`,
  ],
  [
    (caller.outcomes.network ?? 0) > calls / 10,
    `${caller.outcomes.network} of ${calls} calls answered over the network`,
  ],
  [caller.monitored === calls, `${caller.monitored} monitor events`],
  [twice === 0, `${twice} POSTs arrived twice, of ${server.posts.filter(Boolean).length}`],
  [sockets === 0 && liveTimers() === 0, `${sockets} sockets and ${liveTimers()} timers left`],
];
if (heap.length > 0)
  checks.push([late < early * MAX_HEAP_GROWTH, `live memory ${megabytes(early)} early, ${megabytes(late)} late`]);

console.log('faults  ', JSON.stringify(server.faults));
console.log('outcomes', JSON.stringify(caller.outcomes));
for (const [passed, finding] of checks) console.log(passed ? 'ok      ' : 'FAILED  ', finding.trim());
process.exit(checks.every(([passed]) => passed) ? 0 : 1);

import { measureAvro } from './avro/measure-avro.js';
import { measureBalance } from './balance/measure-balance.js';
import { measureClients, measureFloor, measureScaling, measureWorkloads } from './calls/measure-calls.js';
import { measureColdStart } from './calls/measure-cold-start.js';
import { measureHedge } from './hedge/measure-hedge.js';
import { measureLimits } from './limits/measure-limits.js';
import { measureQueue } from './queue/measure-queue.js';

const SECTIONS: Record<string, () => Promise<string>> = {
  clients: measureClients,
  floor: measureFloor,
  work: measureWorkloads,
  scaling: measureScaling,
  start: measureColdStart,
  queue: measureQueue,
  avro: measureAvro,
  hedge: measureHedge,
  limits: measureLimits,
  balance: measureBalance,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(SECTIONS).join(', ')}`);
  process.exit(2);
}
for (const [name, measure] of Object.entries(SECTIONS)) {
  if (asked.length === 0 || asked.includes(name)) console.log(`${await measure()}\n`);
}

import { equal } from 'node:assert/strict';
import { answerWith } from '../harness/answer.js';
import { CLIENTS } from './clients.js';
import type { Origin } from './origin.js';

answerWith(async ({ origin, client }: { origin: Origin; client: string }) => {
  const startedAt = performance.now();
  const cpuBefore = process.cpuUsage();
  const call = await CLIENTS[client]?.(origin, { client, work: 'get' });
  equal(Object(await call?.(7)).id, 7);
  const { user, system } = process.cpuUsage(cpuBefore);
  return { time: performance.now() - startedAt, cpu: (user + system) / 1000 };
});

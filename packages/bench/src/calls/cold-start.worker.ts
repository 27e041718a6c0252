import { equal } from 'node:assert/strict';
import { answerWith } from '../harness/answer.js';
import { CLIENTS } from './clients.js';
import type { Origin } from './origin.js';

answerWith(async ({ origin, client }: { origin: Origin; client: string }) => {
  const startedAt = performance.now();
  const call = await CLIENTS[client]?.(origin, { client, work: 'get' });
  equal(Object(await call?.(7)).id, 7);
  return performance.now() - startedAt;
});

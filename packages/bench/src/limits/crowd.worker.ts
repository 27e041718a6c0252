import { createClient, createStack } from '@scallion/core';
import { type LimitSettings, limit } from '@scallion/limit';
import { answerWith } from '../harness/answer.js';

export interface Crowd {
  readonly origin: string;
  readonly calls: number;
  readonly callers: number;
  readonly settings: LimitSettings | undefined;
}

export interface Tally {
  readonly refused: number;
  readonly seconds: number;
}

answerWith(async ({ origin, calls, callers, settings }: Crowd): Promise<Tally> => {
  const client = createClient({ baseUrl: origin, stack: settings ? createStack(limit(settings)) : createStack() });
  let left = calls;
  let refused = 0;
  async function work(): Promise<void> {
    while (left-- > 0) if (!(await client.get('/')).ok) refused++;
  }
  const start = performance.now();
  await Promise.all(Array.from({ length: callers }, work));
  const seconds = (performance.now() - start) / 1000;
  await client.close();
  return { refused, seconds };
});

import { fork } from 'node:child_process';
import type { Range, Tally } from './sweep.js';

const BATCH = 500;

/** Sweeps a range in batches, on up to `jobs` processes, and tells `onBatch` of each. */
export async function spread(
  checkout: string,
  { from, to }: Range,
  jobs: number,
  onBatch: (tally: Tally, seeds: number) => void,
): Promise<void> {
  let next = from;
  const work = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const worker = fork(new URL('./sweep.worker.ts', import.meta.url), [checkout]);
      let batch: Range;
      const handOut = (): void => {
        batch = { from: next, to: Math.min(next + BATCH, to) };
        next = batch.to;
        if (batch.from < batch.to) worker.send(batch);
        else worker.disconnect();
      };
      worker.on('message', (tally: Tally) => {
        onBatch(tally, batch.to - batch.from);
        handOut();
      });
      worker.on('error', reject);
      worker.on('exit', () =>
        batch.from < batch.to ? reject(new Error(`A worker died in seeds ${batch.from}-${batch.to - 1}`)) : resolve(),
      );
      handOut();
    });
  await Promise.all(Array.from({ length: Math.min(jobs, Math.ceil((to - from) / BATCH)) }, work));
}

import { notify } from '@scallion/core';
import type { QueueProgress, QueueSettings } from './queue.js';

/** Counts the requests of one run or stream. */
export class Tally {
  done = 0;
  failed = 0;
  total = 0;
  readonly #onProgress: QueueSettings['onProgress'];

  constructor(onProgress: QueueSettings['onProgress']) {
    this.#onProgress = onProgress;
  }

  get progress(): QueueProgress {
    return { done: this.done, failed: this.failed, total: this.total };
  }

  count(ok: boolean): void {
    this.done++;
    if (!ok) this.failed++;
    if (this.#onProgress !== undefined) notify(this.#onProgress, this.progress);
  }
}

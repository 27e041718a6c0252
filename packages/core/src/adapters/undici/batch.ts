import { setImmediate } from './real-timers.js';

interface Deliverable {
  deliver(): void;
}

let waiting: Deliverable[] = [];

/**
 * Delivers a response once all sockets that are ready have been read. Going through the stack for all of them in a row,
 * with no system call in between, keeps its code and data in the processor's caches, and saves a tenth of a call.
 */
export function deliverInBatch(response: Deliverable): void {
  if (waiting.push(response) === 1) setImmediate(deliverAll);
}

function deliverAll(): void {
  const batch = waiting;
  waiting = [];
  for (const response of batch) response.deliver();
}

export { CallbackError } from './callback-error.js';
export { createQueue } from './create-queue.js';
export type { Queue, QueueProgress, QueueResult, QueueSettings, StreamedResult } from './queue.js';

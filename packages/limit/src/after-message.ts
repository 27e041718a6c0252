import type { MessageChannel } from 'node:worker_threads';

/** Runs `task` in a task of its own, as a timer would, but without a timer's least delay, throttling or fakes. */
export function afterMessage({ port1, port2 }: MessageChannel, task: () => void): void {
  Object.assign(port1, {
    onmessage() {
      port1.close();
      task();
    },
  });
  port2.postMessage(0);
}

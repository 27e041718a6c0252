import type { Timings } from '../../message/message.js';
import type { Connection } from './connection.js';

/** Takes the `timings` of one request. Where that is sent again, the earlier sendings count as waiting. */
export class Stopwatch {
  readonly timings = { wait: 0, dns: 0, connect: 0, tls: 0, firstByte: 0, download: 0 } satisfies Timings;
  readonly #startedAt = performance.now();
  #sentAt = 0;
  #headAt: number | undefined;

  onSend({ served, dialTimes }: Connection, hasWaited: boolean): void {
    const { dns = 0, connect = 0, tls = 0 } = (served === 1 && dialTimes) || {};
    this.#sentAt = performance.now();
    const wait = hasWaited ? Math.max(0, this.#sentAt - this.#startedAt - dns - connect - tls) : 0;
    Object.assign(this.timings, { wait, dns, connect, tls });
  }

  onHead(): void {
    this.#headAt = performance.now();
    this.timings.firstByte = this.#headAt - this.#sentAt;
  }

  onEnd(): void {
    if (this.#headAt !== undefined) this.timings.download = performance.now() - this.#headAt;
  }
}

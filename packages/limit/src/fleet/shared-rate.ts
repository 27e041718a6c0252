import { createHash } from 'node:crypto';
import { type RedisClient, redisScript, type TakeStarts } from './redis-script.js';

/** What `onEvent` is told: once when an outage begins, and once when it ends. */
export type LimitEvent = { readonly type: 'fallback'; readonly error: unknown } | { readonly type: 'recovered' };
export type OnEvent = (event: LimitEvent) => unknown;

/** How many calls may start now, and how many milliseconds it is then no use asking again. */
export interface Grant {
  readonly granted: number;
  readonly wait: number;
}

interface SharedRateSettings {
  readonly name: string;
  readonly rate: { readonly calls: number; readonly per: number };
  readonly namespace: string;
  readonly redisTimeout: number;
  readonly fallbackCalls?: number | undefined;
  readonly onEvent?: OnEvent | undefined;
}

const PROBE_INTERVAL = 1000;
/** Redis does nothing else while a script runs. */
const LARGEST_GRANT = 1000;

/** A rate that processes share through Redis, and whether Redis can be relied on for it. */
export class SharedRate {
  isUp = true;
  readonly fallbackCalls: number;
  readonly #takeStarts: TakeStarts;
  readonly #settings: SharedRateSettings;
  #nextProbeAt = 0;

  constructor(client: RedisClient, settings: SharedRateSettings) {
    this.fallbackCalls = settings.fallbackCalls ?? settings.rate.calls;
    this.#takeStarts = redisScript(client);
    this.#settings = settings;
  }

  /** Never rejects: a failure grants nothing, and turns `isUp` off. */
  async take(key: string, wanted: number): Promise<Grant> {
    try {
      return await within(this.#settings.redisTimeout, this.#ask(key, Math.min(wanted, LARGEST_GRANT)));
    } catch (error) {
      this.#nextProbeAt = performance.now() + PROBE_INTERVAL;
      this.#change({ type: 'fallback', error });
      return { granted: 0, wait: 0 };
    }
  }

  /** During an outage, now and then reports a start that is going ahead anyway. No call waits for the reply. */
  probeIfDue(key: string): void {
    const sentAt = performance.now();
    if (sentAt < this.#nextProbeAt) return;
    this.#nextProbeAt = sentAt + PROBE_INTERVAL;
    this.#ask(key, 1).then(
      () => performance.now() - sentAt <= this.#settings.redisTimeout && this.#change({ type: 'recovered' }),
      () => {},
    );
  }

  async #ask(key: string, wanted: number): Promise<Grant> {
    const { name, namespace, rate } = this.#settings;
    // Without `calls`, so that a fleet still shares one window while a new figure is rolled out.
    const hash = createHash('sha256')
      .update(JSON.stringify([name, rate.per, key]))
      .digest('base64url');
    const reply = await this.#takeStarts(`${namespace}:limit:${hash}`, [`${rate.calls}`, `${rate.per}`, `${wanted}`]);
    const [granted = -1, wait = -1] = Array.isArray(reply) ? reply.map(Number) : [];
    if (granted >= 0 && wait >= 0 && granted + wait > 0) return { granted, wait };
    throw new Error("Redis's reply is not the script's");
  }

  #change(event: LimitEvent): void {
    const isUp = event.type === 'recovered';
    if (isUp === this.isUp) return;
    this.isUp = isUp;
    void tell(this.#settings.onEvent, event);
  }
}

/** The libraries can wait for ever on a frozen server. */
function within<Reply>(ms: number, command: Promise<Reply>): Promise<Reply> {
  return new Promise((resolve, reject) => {
    // After a stall of this process, timers run before sockets are read, and the reply may be there already.
    const timer = setTimeout(() => setImmediate(() => reject(new Error(`Redis did not answer within ${ms} ms`))), ms);
    timer.unref();
    void command.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

async function tell(listener: OnEvent | undefined, event: LimitEvent): Promise<void> {
  try {
    await listener?.(event);
  } catch {
    // A failing listener must not fail the call.
  }
}

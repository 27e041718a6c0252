import { notify } from '@scallion/core';
import { digest } from './digest.js';
import { FINDING, type RedisClient, type RunScript, redisScript } from './redis-script.js';

/** What `onEvent` is told: once when an outage begins, and once when it ends. A lost window gives both at once. */
export type LimitEvent = { readonly type: 'fallback'; readonly error: unknown } | { readonly type: 'recovered' };
export type OnEvent = (event: LimitEvent) => unknown;

/** What the script is asked. */
interface Question {
  readonly wanted: number;
  /** The `newest` of the last reply. If that start is gone too soon, so is the window. */
  readonly witness?: number;
  /** In milliseconds, the ages of starts that Redis does not know. */
  readonly ages?: readonly number[];
}

interface Reply {
  readonly granted: number;
  readonly wait: number;
  readonly newest: number;
  readonly isLost: boolean;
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
const LOST = "Redis lost the rate's window, by eviction or a restart, so the fleet may exceed the rate for one `per`";
const EVICTS =
  "Redis evicts keys, so the rate's empty window may be a lost one, and the fleet may exceed the rate. " +
  'Give limit() a server with `maxmemory-policy noeviction`';

/** A rate that processes share through Redis, and whether Redis can be relied on for it. */
export class SharedRate {
  isUp = true;
  readonly fallbackCalls: number;
  readonly #runScript: RunScript;
  readonly #settings: SharedRateSettings;
  #nextProbeAt = 0;
  #asksAboutEvictions = true;

  constructor(client: RedisClient, settings: SharedRateSettings) {
    this.fallbackCalls = settings.fallbackCalls ?? settings.rate.calls;
    this.#runScript = redisScript(client);
    this.#settings = settings;
  }

  /** Rejects where Redis fails or is late. */
  ask(key: string, question: Question): Promise<Reply> {
    return within(this.#settings.redisTimeout, this.#send(key, question));
  }

  /** Turns `isUp` off, until a probe is answered. */
  fallBack(error: unknown): void {
    this.#nextProbeAt = performance.now() + PROBE_INTERVAL;
    this.#change({ type: 'fallback', error });
  }

  /** During an outage, now and then reports a start that is going ahead anyway. No call waits for the reply. */
  probeIfDue(key: string): void {
    const sentAt = performance.now();
    if (sentAt < this.#nextProbeAt) return;
    this.#nextProbeAt = sentAt + PROBE_INTERVAL;
    this.#send(key, { wanted: 1 }).then(
      () => performance.now() - sentAt <= this.#settings.redisTimeout && this.#change({ type: 'recovered' }),
      () => {},
    );
  }

  async #send(key: string, { wanted, witness = 0, ages = [] }: Question): Promise<Reply> {
    const { name, namespace, rate } = this.#settings;
    // Without `calls`, so that a fleet still shares one window while a new figure is rolled out.
    const hash = digest(JSON.stringify([name, rate.per, key]));
    const args = [rate.calls, rate.per, wanted, witness, Number(this.#asksAboutEvictions)];
    for (const age of ages) args.push(Math.floor(age * 1000));
    const reply = await this.#runScript(`${namespace}:limit:${hash}`, args.map(String));
    const [granted = -1, wait = -1, newest = 0, finding = 0] = Array.isArray(reply) ? reply.map(Number) : [];
    const isLost = finding === FINDING.lost;
    if (!(granted >= 0 && wait >= 0 && (granted + wait > 0 || wanted === 0 || isLost)))
      throw new Error("Redis's reply is not the script's");
    if (isLost) this.#warn(LOST);
    else if (finding !== 0 && this.#asksAboutEvictions) {
      // Said once: most empty windows have merely expired.
      this.#asksAboutEvictions = false;
      if (finding === FINDING.evicts) this.#warn(EVICTS);
    }
    return { granted, wait, newest, isLost };
  }

  /** An outage that is over at once, since listeners may count on there being two types of event, in turn. */
  #warn(message: string): void {
    if (!this.isUp) return;
    this.#change({ type: 'fallback', error: new Error(message) });
    this.#change({ type: 'recovered' });
  }

  #change(event: LimitEvent): void {
    const isUp = event.type === 'recovered';
    if (isUp === this.isUp) return;
    this.isUp = isUp;
    notify(this.#settings.onEvent, event);
  }
}

/** The libraries can wait for ever on a frozen server. */
function within(ms: number, command: Promise<Reply>): Promise<Reply> {
  return new Promise((resolve, reject) => {
    // After a stall of this process, timers run before sockets are read, and the reply may be there already.
    const afterReading = globalThis.setImmediate ?? setTimeout;
    const timer = setTimeout(() => afterReading(() => reject(new Error(`Redis did not answer within ${ms} ms`))), ms);
    timer.unref?.();
    void command.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

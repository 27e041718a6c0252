import { json as readJson } from 'node:stream/consumers';
import { dedupe, memoryStore } from '@scallion/cache';
import { type Client, createClient, ScallionError } from '@scallion/core';
import { type StandardLayers, standard } from '@scallion/standard';
import type { Random } from '../harness/random.js';

const EXPECTED_CODES = new Set(['CONNECTION', 'TIMEOUT', 'ABORTED', 'HTTP', 'CIRCUIT_OPEN']);
/** Long enough that only a stall runs into it, on a busy machine too. */
const PATIENCE_MS = 1500;

/** Makes calls of every kind, and judges what comes of each. */
export class Caller {
  /** How many calls were answered from each source, or failed with each code. */
  readonly outcomes: Record<string, number> = {};
  readonly wrongs: string[] = [];
  monitored = 0;
  readonly client: Client<StandardLayers<{ cache: true }>>;
  readonly #random: Random;

  constructor(baseUrl: string, random: Random) {
    const store = memoryStore({ maxBytes: 1_000_000 });
    const stack = standard({
      monitor: () => this.monitored++,
      cache: { store, ttl: 100 },
      httpCache: { store },
      retry: { backoff: { base: 5 } },
      circuitBreaker: { resetTimeout: 20 },
    }).insertBefore('retry', dedupe());
    this.client = createClient({ baseUrl, stack, timeout: { attempt: PATIENCE_MS, idle: PATIENCE_MS } }) as never;
    this.#random = random;
  }

  /** Resolves to the outcome's name. */
  async call(id: number): Promise<string> {
    const random = this.#random;
    const controller = random() < 0.05 ? new AbortController() : undefined;
    const timer = controller && setTimeout(() => controller.abort(), random() * 20);
    const kind = random();
    const [isPost, isStream, isPopular] = [kind < 0.2, kind >= 0.2 && kind < 0.3, kind >= 0.6];
    const url = isPost ? `/orders/${id}` : `/items/${isPopular ? id % 97 : id}`;
    const bearer = `user${id % 3}`;
    let outcome: string;
    try {
      const response = await this.client.request({
        url,
        auth: { bearer },
        signal: controller?.signal,
        cache: random() < 0.5,
        ...(isPost && { method: 'POST', body: { id } }),
        ...(isStream && { stream: true }),
        ...(random() < 0.03 && { timeout: 50 }),
      });
      const body = Object(isStream ? await readJson(response.stream) : response.body);
      if (body.url !== url || body.user !== `Bearer ${bearer}`) this.wrongs.push(`${url} got the body of ${body.url}`);
      outcome = response.source;
    } catch (error) {
      outcome = error instanceof ScallionError ? error.code : 'untyped';
      if (!EXPECTED_CODES.has(outcome)) this.wrongs.push(`${url} failed with ${error}`);
    }
    clearTimeout(timer);
    this.outcomes[outcome] = (this.outcomes[outcome] ?? 0) + 1;
    return outcome;
  }
}

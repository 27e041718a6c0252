import { getEventListeners } from 'node:events';
import { inspect } from 'node:util';
import type { HttpResponse, RequestOptions } from '@scallion/core';
import type { Queue } from '@scallion/queue';
import { clientsOf } from './clients.js';
import { ambientCall } from './fakes/clock.js';
import { present, secretOf } from './model/credentials.js';
import type { Call } from './model/ledger.js';
import type { Operation } from './scenario.js';
import type { World } from './world.js';
import { rowsOf } from './world.js';

/** Longer than any latency, so that only a stall meets it. */
const IDLE_TIMEOUT = 3000;
/** How long a job waits for others to join it before the queue is run. */
const GATHERING = 3;

/** The program that uses Scallion: it makes the calls, and writes down what it gets. */
export class Callers {
  /** How many calls have finished. */
  finished = 0;
  readonly #clientOf: ReturnType<typeof clientsOf>;
  readonly #queue: Queue;
  readonly #signals = new Map<number, AbortSignal>();
  readonly #isNamedByLayer: boolean;
  #run: Call['run'];

  constructor(readonly world: World) {
    this.#clientOf = clientsOf(world);
    this.#queue = world.product.createQueue(world.scenario.setting.queue);
    this.#isNamedByLayer = rowsOf(world).some(({ row, settings }) => row.namesUser?.(settings));
  }

  /** Makes the call at its time. */
  plan(operation: Operation): Call {
    const { clock, ledger } = this.world;
    const call: Call = { operation };
    ledger.calls.set(operation.id, call);
    const make = (): void => void this.#make(call);
    clock.after(operation.at - clock.now, () => (ledger.tracksContext ? ambientCall.run(operation.id, make) : make()));
    return call;
  }

  /** What the product still holds of the callers'. */
  leftovers(): string[] {
    const heard = [...this.#signals].filter(([, signal]) => getEventListeners(signal, 'abort').length > 0);
    const jobs = this.#queue.size + this.#queue.active;
    return [
      ...heard.map(([id]) => `a listener on the signal of call ${id}`),
      ...(jobs > 0 ? ['a job in the queue'] : []),
    ];
  }

  async #make(call: Call): Promise<void> {
    const { clock } = this.world;
    try {
      const response = await this.#send(call);
      call.settledAt = clock.now;
      await this.#read(call, response);
    } catch (error) {
      call.settledAt ??= clock.now;
      this.#noteError(call, error);
    }
    call.finishedAt = clock.now;
    this.finished++;
  }

  async #send(call: Call): Promise<HttpResponse> {
    const { clock, ledger } = this.world;
    const client = this.#clientOf(call.operation.user);
    const request = this.#request(call.operation);
    if (!call.operation.isQueued) return client.request(request);

    const job = this.#queue.add(client, request, { onComplete: () => ledger.noteContext('the handler', call) });
    if (this.#run === undefined) {
      const run = { endedAt: Number.POSITIVE_INFINITY };
      this.#run = run;
      clock.after(GATHERING, async () => {
        await this.#queue.run();
        run.endedAt = clock.now;
        this.#run = undefined;
      });
    }
    call.run = this.#run;
    const result = await job;
    if (!result.ok) throw result.error;
    return result.response;
  }

  #request(operation: Operation): RequestOptions<unknown, string> {
    const { id, method, record, redirect, abortAfter } = operation;
    const { userBy, tenantBy } = this.world.scenario.setting;
    const { headers, query, token } = present(operation, this.#isNamedByLayer ? undefined : userBy, tenantBy);
    const isCharge = method === 'POST';
    const prefix = `${token ? '/bot{token}' : ''}${redirect === undefined || redirect === 303 ? '' : `/moved${redirect}`}`;
    headers['x-request-id'] = String(id);
    if (operation.noCache) headers['cache-control'] = 'no-cache';
    if (operation.hasOwnKey) headers['idempotency-key'] = `charge-${id}`;
    return {
      method,
      url: prefix + (isCharge ? '/charges' : record < 0 ? '/health' : '/records/{record}'),
      params: { ...(token && { token }), ...(!isCharge && record >= 0 && { record }) },
      headers,
      query,
      context: { call: id },
      timeout: { total: operation.timeout, attempt: operation.attemptTimeout ?? false, idle: IDLE_TIMEOUT },
      ...((isCharge || method === 'PUT') && { form: { amount: 5, password: secretOf('form') } }),
      ...(operation.stream && { stream: true }),
      ...(abortAfter !== undefined && { signal: this.#signal(id, abortAfter) }),
    };
  }

  #signal(id: number, abortAfter: number): AbortSignal {
    const controller = new AbortController();
    this.world.clock.after(abortAfter, () => controller.abort());
    this.#signals.set(id, controller.signal);
    return controller.signal;
  }

  async #read(call: Call, response: HttpResponse): Promise<void> {
    const seen = look(response);
    call.seen = seen;
    if (!response.isStreamed) return;
    if (call.operation.stream === 'cancel') return response.stream.cancel();
    let text = '';
    for await (const chunk of response.stream) text += Buffer.from(chunk).toString();
    if (text !== '' || response.status === 200) seen.body = text;
  }

  #noteError(call: Call, error: unknown): void {
    const { product, ledger } = this.world;
    const isTyped = error instanceof product.ScallionError;
    call.error = { code: isTyped ? error.code : undefined, text: String(error) };
    ledger.outputs.push({ where: 'an error', text: `${inspect(error, { depth: 5 })} ${JSON.stringify(error)}` });
    if (isTyped && error.response !== undefined) call.seen ??= look(error.response);
  }
}

/** Reads a response and then writes on it, as its owner may: nobody else must see that. */
function look({ status, source, headers, isStreamed, body }: HttpResponse): NonNullable<Call['seen']> {
  const serial = headers.get('x-serial');
  const seen = { status, source, serial: serial ? Number(serial) : undefined, cookies: headers.getSetCookie() };
  if (isStreamed || body === undefined) return seen;
  if (typeof body === 'string') return { ...seen, body };
  if (body instanceof Uint8Array) return { ...seen, body: Buffer.from(body).toString() };
  const text = JSON.stringify(body);
  Object.assign(body as object, { for: 'whoever held this object before' });
  return { ...seen, body: text };
}

import { ConnectionError, type Context, type HttpRequest, type HttpResponse, TimeoutError } from '@scallion/core';
import { afterPromises } from '../after-promises.js';
import type { Line } from '../line.js';
import type { Ticket } from './allowance.js';

/** A timer may fire this many milliseconds before `Date.now()` says that it is due. */
const CLOCK_SLACK = 2;

interface Flight {
  readonly ticket: Ticket | undefined;
  answer?: HttpResponse;
}

/**
 * Tells a line what came of the requests of one call that it has let through. It watches at the adapter, where every
 * attempt passes and no cached answer does, so the layers inside make no difference.
 */
export class Watch {
  readonly #ctx: Context;
  readonly #line: Line;
  readonly #generation: number;
  readonly #hopsBefore: number;
  readonly #sentBefore: number;
  readonly #flights = new Set<Flight>();
  /** The line has counted one request in advance. */
  #isPrepaid = true;
  #isOver = false;

  constructor(ctx: Context, line: Line) {
    this.#ctx = ctx;
    this.#line = line;
    this.#generation = line.adaptive?.generation ?? 0;
    this.#hopsBefore = ctx.request.via.length;
    this.#sentBefore = ctx.sent.length;
    ctx.aroundAdapter((request, call, adapter) =>
      this.#isOver || this.#isElsewhere(request) ? adapter(request, call) : this.#follow(() => adapter(request, call)),
    );
  }

  /** The inner layers are done, perhaps with an `error`. */
  end(error: unknown): void {
    this.#isOver = true;
    this.#noteTimeouts(error);
    for (const flight of this.#flights) this.#land(flight);
    if (this.#isPrepaid) this.#line.quota?.cancel();
    this.#isPrepaid = false;
  }

  /** The line has counted one more request, for a download that goes on. `end` must follow again. */
  resume(): void {
    if (this.#isPrepaid) this.#line.quota?.cancel();
    this.#isPrepaid = true;
    this.#isOver = false;
  }

  async #follow(send: () => Promise<HttpResponse>): Promise<HttpResponse> {
    const { quota } = this.#line;
    const now = performance.now();
    if (!this.#isPrepaid) {
      quota?.start(now);
      this.#noteTimeouts(undefined);
    }
    this.#isPrepaid = false;
    const flight: Flight = { ticket: quota?.ticket(now) };
    this.#flights.add(flight);
    try {
      flight.answer = await send();
      // An adapter that follows redirects itself has its last URL put on the answer only after this returns.
      afterPromises(() => this.#land(flight));
      return flight.answer;
    } catch (error) {
      this.#land(flight, error);
      throw error;
    }
  }

  #land(flight: Flight, error?: unknown): void {
    if (!this.#flights.delete(flight)) return;
    const { quota, adaptive, demand } = this.#line;
    const { ticket, answer } = flight;
    if (answer?.source === 'network' && !(answer.request && this.#isElsewhere(answer.request))) {
      if (ticket !== undefined) quota?.learn(ticket, answer, performance.now());
      if (answer.status === 429 || answer.status === 503) adaptive?.overload(this.#generation);
      else if (answer.status < 500) adaptive?.succeed(this.#generation, demand);
    } else if (error instanceof ConnectionError && !error.sent) {
      quota?.cancel();
    } else {
      quota?.lose();
    }
    this.#line.schedule();
  }

  /** Whether a redirect has led to another origin. */
  #isElsewhere({ via, origin }: HttpRequest): boolean {
    return via.length > this.#hopsBefore && origin !== via[this.#hopsBefore]?.origin;
  }

  /** A timeout is the service's doing only if the service had at least half of the time. */
  #noteTimeouts(error: unknown): void {
    const { adaptive } = this.#line;
    if (adaptive === undefined) return;
    const { sent, deadline, options } = this.#ctx;
    const now = Date.now();
    const phase = error instanceof TimeoutError ? error.phase : now >= deadline - CLOCK_SLACK && 'total';
    const allowed = ((phase === 'total' || phase === 'attempt') && options.timeout[phase]) || 0;
    for (const { request, at, state } of sent.slice(this.#sentBefore)) {
      // A request that other calls share goes on without this one.
      const hasTimedOut = state === 'timedOut' || (state === 'pending' && phase === 'total');
      if (hasTimedOut && at !== undefined && now - at >= allowed / 2 && !this.#isElsewhere(request))
        adaptive.overload(this.#generation);
    }
  }
}

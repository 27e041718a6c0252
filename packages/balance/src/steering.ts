import {
  type Adapter,
  type AdapterCall,
  type AdapterRequest,
  type Context,
  type HttpResponse,
  isReplayable,
} from '@scallion/core';
import type { Discovery } from './discovery.js';
import type { Replica } from './replica.js';
import type { Roster } from './roster.js';
import { type IsFailure, judgeAnswer, judgeError, wasRefused } from './verdict.js';
import { Visit } from './visit.js';

/** What all the calls of one balancer share. */
export interface Fleet {
  readonly roster: Roster;
  readonly discovery: Discovery | undefined;
  readonly isFailure: IsFailure;
}

const MOST_FAILOVERS = 4;

/**
 * Steers the requests of one context. It works around the adapter, so it sees each retry, hedge and hop wherever the
 * layer is in the stack, and sees no cache hit and no waiting line.
 */
export class Steering {
  readonly #fleet: Fleet;
  readonly #ctx: Context;
  /** Where the call has been, across its forks. */
  readonly #tried: Replica[];
  #proposed: Replica | undefined;
  #proposedAt = 0;
  #canReplay = false;

  constructor(fleet: Fleet, ctx: Context, tried: Replica[]) {
    this.#fleet = fleet;
    this.#ctx = ctx;
    this.#tried = tried;
    ctx.aroundAdapter((request, call, adapter) => this.#send(request, call, adapter));
    if (ctx.request.method === 'GET') return;
    // On the wire, a form looks like a stream that can be read only once.
    ctx.beforeSend(({ request }) => {
      this.#canReplay = isReplayable(request);
      return undefined;
    });
  }

  /** Chooses for the inner layers to see. It stands unless things change before the request sets out. */
  propose(): void {
    const { roster } = this.#fleet;
    this.#proposed = roster.choose(this.#tried);
    this.#proposedAt = roster.version;
    this.#ctx.request.endpoint = this.#proposed.endpoint;
  }

  #send(request: AdapterRequest, call: AdapterCall, adapter: Adapter): Promise<HttpResponse> {
    const { roster, discovery } = this.#fleet;
    const { endpoint } = request;
    const isAnothersChoice = endpoint !== undefined && endpoint !== this.#proposed?.endpoint;
    if (isAnothersChoice || request.origin !== this.#ctx.home) return adapter(request, call);
    // A redirect has led here from another origin.
    const finding = roster.replicas.length === 0 ? discovery?.ready(request) : undefined;
    if (finding !== undefined) return finding.then(() => this.#send(request, call, adapter));
    return this.#visit(this.#choose(request), request, call, adapter, MOST_FAILOVERS);
  }

  #choose({ via }: AdapterRequest): Replica {
    const { roster } = this.#fleet;
    // What a redirect points to may so far be on its own replica alone.
    const referrer = via.length === 0 ? undefined : roster.find(via.at(-1)?.endpoint);
    if (referrer !== undefined && !this.#tried.includes(referrer)) return referrer;
    return (roster.version === this.#proposedAt && this.#proposed) || roster.choose(this.#tried);
  }

  #visit(
    replica: Replica,
    request: AdapterRequest,
    call: AdapterCall,
    adapter: Adapter,
    failovers: number,
  ): Promise<HttpResponse> {
    const { roster, isFailure } = this.#fleet;
    if (request.endpoint !== replica.endpoint) request.endpoint = replica.endpoint;
    const visit = new Visit(roster, replica);
    this.#tried.push(replica);
    const fail = (error: unknown): void => {
      try {
        if (!visit.isOver) visit.end(judgeError(error, request, this.#ctx, isFailure));
      } catch {
        // The user's `isFailure` threw, and the request's own error is the one to tell.
        visit.end('unknown');
      }
    };
    const onAnswer = (response: HttpResponse): HttpResponse => {
      const verdict = judgeAnswer(response, isFailure);
      if (response.isRedirect) this.#tried.splice(this.#tried.lastIndexOf(replica), 1);
      visit.judge(verdict);
      if (response.isStreamed) response.finished.then(() => visit.end(verdict), fail);
      else visit.end(verdict);
      return response;
    };
    const onError = (error: unknown): Promise<HttpResponse> => {
      const mayGoOn = !visit.isOver && failovers > 0 && wasRefused(error) && (this.#canReplay || isReplayable(request));
      fail(error);
      const other = mayGoOn ? roster.chooseUntried(this.#tried) : undefined;
      if (other === undefined) throw error;
      return this.#visit(other, request, call, adapter, failovers - 1);
    };
    // Whatever else fails the request, a throw from here included, aborts it.
    call.onAbort(fail);
    return Promise.resolve(adapter(request, call)).then(onAnswer, onError);
  }
}

import {
  type Adapter,
  type AdapterCall,
  type AdapterRequest,
  ConnectionError,
  type Context,
  createResponse,
  type HttpResponse,
  notify,
  stateKey,
} from '@scallion/core';
import type { Budgets } from './budget.js';
import { type Download, downloadOf, isUnsized, spanOfPart } from './byte-range.js';
import { planRetry } from './plan.js';
import type { Policy } from './settings.js';
import { wait } from './wait.js';

/** What other layers may know of the requests of one trip. */
interface Resumable {
  /** Whether the request in hand goes on from a cut. */
  isResumed: boolean;
  /** Set by a layer whose credential that request's answer has refused, and which has another to try. */
  wantsReplay: boolean;
  /** Awaited before each such request. */
  readonly gates: ((signal: AbortSignal) => Promise<void>)[];
}

/** Set for a call that may resume. `limit` and the layers that sign in look up the `call` that their wrappers get. */
const RESUMABLES = stateKey<WeakMap<AdapterCall, Resumable>>('retry.resumables');

/**
 * Has the downloads of a call go on where they are cut. It works around the adapter, since the layers have returned by
 * the time that a stream is read. Progress, limits and timeouts therefore see one body. As the outermost wrapper, it
 * sends each part through the wrappers of all layers, whichever side of `retry` they are on.
 */
export function resumeDownloads(ctx: Context, policy: Policy, budgets: Budgets | undefined): void {
  if (policy.limit === 0 || !policy.methods.includes('GET') || ctx.state.has(RESUMABLES)) return;
  const resumables = new WeakMap<AdapterCall, Resumable>();
  ctx.state.set(RESUMABLES, resumables);
  ctx.aroundAdapter(async (request, call, adapter) => {
    if (request.method !== 'GET' || request.body !== undefined) return adapter(request, call);
    const resumable: Resumable = { isResumed: false, wantsReplay: false, gates: [] };
    const line = lineTo(adapter, call, resumable, resumables);
    // The other wrappers write on what they get.
    const untouched = request.clone() as AdapterRequest;
    const first = await line.send(request);
    const download = first.isStreamed && downloadOf(first);
    if (!download) return first;
    const { status, statusText, headers, source, connection, timings, isDecompressed } = first;
    const body = readWhole(download);
    return Object.assign(createResponse({ status, statusText, headers, source, body }), {
      connection,
      timings,
      isDecompressed,
    });

    async function* readWhole(begun: Download): AsyncGenerator<Uint8Array> {
      const budget = budgets?.of((request.via[0] ?? request).origin);
      const bounds = { deadline: ctx.options.stream ? Number.POSITIVE_INFINITY : ctx.deadline, signal: call.signal };
      const refusal = (why: string): ConnectionError =>
        new ConnectionError(`The download was cut and cannot be resumed: ${why}`, { request });
      let download = begun;
      let offset = download.start;
      let attempt = 0;
      for (let part: HttpResponse | undefined = first; offset < download.end; part = undefined) {
        let error: unknown;
        let misfit: string | undefined;
        try {
          part ??= await line.send(askForRest(untouched, download, offset));
          const span = part === first ? download : part.ok ? spanOfPart(part, download, offset) : undefined;
          if (typeof span === 'string') misfit = span;
          if (typeof span === 'object') {
            const { end, size } = span;
            if (isUnsized(download)) download = { ...download, end: size, size };
            for await (const chunk of part.stream) {
              offset += chunk.length;
              if (offset > end) misfit = 'the server sent more than its range';
              if (misfit) break;
              if (chunk.length > 0) attempt = 0;
              yield chunk;
            }
            if (isUnsized(download)) return;
            // A server may send less than the range that it was asked for.
            if (offset === end) continue;
            error = refusal('the server sent less than its range');
          }
        } catch (thrown) {
          error = thrown;
        }
        line.hangUp();
        if (misfit) throw refusal(misfit);
        if (offset === download.end) return;
        call.signal.throwIfAborted();
        if (resumable.wantsReplay) continue;

        const response = error === undefined ? part : undefined;
        const finished = { attempt: ++attempt, request: ctx.request, response, error, context: ctx.options.context };
        const event = attempt <= policy.limit && (await planRetry(finished, policy, budget, bounds));
        if (!event) throw error ?? refusal(`the server answered ${response?.status}`);
        notify(policy.onRetry, event);
        await wait(event.delay, call.signal);
      }
    }
  });
}

function askForRest(request: AdapterRequest, download: Download, offset: number): AdapterRequest {
  const { end, size, version } = download;
  const copy = request.clone() as AdapterRequest;
  copy.headers.set('range', `bytes=${offset}-${end === size ? '' : end - 1}`);
  copy.headers.set('if-range', version);
  copy.headers.set('accept-encoding', 'identity');
  return copy;
}

/** Sends the requests of one trip in turn. Each can be aborted alone, and streams a file though the caller does not. */
function lineTo(
  adapter: Adapter,
  call: AdapterCall,
  resumable: Resumable,
  resumables: WeakMap<AdapterCall, Resumable>,
): { send(request: AdapterRequest): Promise<HttpResponse>; hangUp(): void } {
  let latest: AbortController | undefined;
  call.onAbort((reason) => latest?.abort(reason));
  return {
    hangUp: () => latest?.abort(),
    async send(request) {
      call.signal.throwIfAborted();
      resumable.isResumed = latest !== undefined;
      resumable.wantsReplay = false;
      latest = new AbortController();
      const { signal } = latest;
      for (const gate of resumable.gates) await gate(signal);
      signal.throwIfAborted();
      const own: Partial<AdapterCall> = {
        signal,
        onAbort: (listener) =>
          signal.aborted ? listener(signal.reason) : signal.addEventListener('abort', () => listener(signal.reason)),
        wantsStream: (status) => status === 200 || status === 206 || call.wantsStream(status),
      };
      // The rest stays the call's own, whatever an adapter knows of it.
      const get = (_: AdapterCall, key: string | symbol): unknown => {
        const value: unknown = Reflect.get(own, key) ?? Reflect.get(call, key);
        return typeof value === 'function' ? value.bind(call) : value;
      };
      const ownCall = new Proxy(call, { get });
      resumables.set(ownCall, resumable);
      const response = await adapter(request, ownCall);
      response.request ??= request;
      return response;
    },
  };
}

import {
  type Adapter,
  type AdapterCall,
  type AdapterRequest,
  ConnectionError,
  type Context,
  createResponse,
  type HttpResponse,
  notify,
} from '@scallion/core';
import type { Budget } from './budget.js';
import { type Download, downloadOf, endOfPart } from './byte-range.js';
import { planRetry } from './plan.js';
import type { Policy } from './settings.js';
import { wait } from './wait.js';

/**
 * Has the downloads of a call go on where they are cut. It works around the adapter, since the layers have returned by
 * the time that a stream is read. Progress, limits and timeouts therefore see one body.
 */
export function resumeDownloads(ctx: Context, policy: Policy, budget: Budget | undefined): void {
  if (policy.limit === 0 || !policy.methods.includes('GET')) return;
  ctx.aroundAdapter(async (request, call, adapter) => {
    if (request.method !== 'GET' || request.body !== undefined) return adapter(request, call);
    const line = lineTo(adapter, call);
    const first = await line.send(request);
    const download = first.isStreamed && downloadOf(first);
    if (!download) return first;
    const { status, statusText, headers, source, connection, timings } = first;
    const body = readWhole(download);
    return Object.assign(createResponse({ status, statusText, headers, source, body }), { connection, timings });

    async function* readWhole(download: Download): AsyncGenerator<Uint8Array> {
      const bounds = { deadline: ctx.options.stream ? Number.POSITIVE_INFINITY : ctx.deadline, signal: call.signal };
      const refusal = (why: string): ConnectionError =>
        new ConnectionError(`The download was cut and cannot be resumed: ${why}`, { request });
      let offset = download.start;
      let attempt = 0;
      for (let part: HttpResponse | undefined = first; offset < download.end; part = undefined) {
        let error: unknown;
        let misfit: string | undefined;
        try {
          part ??= await line.send(askForRest(request, download, offset));
          const end = part === first ? download.end : part.ok ? endOfPart(part, download, offset) : undefined;
          if (typeof end === 'string') misfit = end;
          if (typeof end === 'number') {
            for await (const chunk of part.stream) {
              offset += chunk.length;
              if (offset > end) misfit = 'the server sent more than its range';
              if (misfit) break;
              if (chunk.length > 0) attempt = 0;
              yield chunk;
            }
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

function askForRest(request: AdapterRequest, { end, size, version }: Download, offset: number): AdapterRequest {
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
): { send(request: AdapterRequest): Promise<HttpResponse>; hangUp(): void } {
  let latest: AbortController | undefined;
  call.onAbort((reason) => latest?.abort(reason));
  return {
    hangUp: () => latest?.abort(),
    async send(request) {
      call.signal.throwIfAborted();
      latest = new AbortController();
      const { signal } = latest;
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
      const response = await adapter(request, new Proxy(call, { get }));
      response.request ??= request;
      return response;
    },
  };
}

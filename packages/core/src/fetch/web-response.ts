import type { HttpResponse } from '../message/message.js';
import { type FetchCall, toRejection } from './fetch-call.js';

type Facts = Pick<Response, 'status' | 'statusText' | 'ok' | 'url' | 'redirected' | 'type'>;

const NULL_BODY_STATUSES = new Set([101, 103, 204, 205, 304]);

/** A real `Response`, with what its constructor refuses or cannot set laid over it. */
export function toWebResponse(response: HttpResponse, call: FetchCall): Response {
  const { status, statusText, ok, headers, url, via } = response;
  const hasBody = call.method !== 'HEAD' && !NULL_BODY_STATUSES.has(status);
  if (!hasBody) response.stream.cancel();
  const made = new Response(hasBody ? toWebStream(response, call) : null, {
    status: status >= 200 && status <= 599 ? status : 500,
    headers: [...headers],
  });
  const href = url.href.split('#', 1)[0] as string;
  return withFacts(made, { status, statusText, ok, url: href, redirected: via.length > 0, type: 'basic' });
}

function withFacts(response: Response, facts: Facts): Response {
  const clone = (): Response => withFacts(Response.prototype.clone.call(response), facts);
  for (const [name, value] of Object.entries(facts))
    Object.defineProperty(response, name, { value, configurable: true });
  return Object.defineProperty(response, 'clone', { value: clone, configurable: true, writable: true });
}

/** A byte stream, as fetch's is. It reads nothing until it is asked to. */
function toWebStream(response: HttpResponse, call: FetchCall): ReadableStream<Uint8Array> {
  const { stream } = response;
  const source = stream[Symbol.asyncIterator]();
  let isCancelled = false;

  async function nextChunk(): Promise<Uint8Array | undefined> {
    try {
      // A buffered body has outlived its call, which no longer watches the signal.
      if (call.signal?.aborted) throw call.signal.reason;
      for (;;) {
        const { done, value } = await source.next();
        if (done) return undefined;
        if (value.length > 0) return value;
      }
    } catch (error) {
      throw toRejection(error, call.signal, 'terminated');
    }
  }

  return new ReadableStream({
    type: 'bytes',
    async pull(controller) {
      const chunk = await nextChunk();
      if (isCancelled) return;
      // The stream takes over a chunk's memory, which may be a pool's or a cache's.
      if (chunk !== undefined) return controller.enqueue(new Uint8Array(chunk));
      controller.close();
      controller.byobRequest?.respond(0);
    },
    cancel() {
      isCancelled = true;
      stream.cancel();
    },
  });
}

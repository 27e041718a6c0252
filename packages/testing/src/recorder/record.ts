import { type Adapter, type AdapterRequest, ConnectionError, createResponse, type HttpResponse } from '@scallion/core';
import type { Answered, Asked } from './exchange.js';
import { fieldsOf, readRequest } from './read-request.js';
import { redactRequest, redactResponse } from './redact-exchange.js';
import { Secrets } from './secrets.js';
import { type TimedExchange, writeHar } from './write-har.js';

/** An exchange as far as it has come. */
interface Take {
  readonly request: Asked;
  readonly names: readonly string[];
  readonly startedAt: number;
  readonly chunks: Buffer[];
  ms: number;
  head?: Omit<Answered, 'body' | 'error'>;
  error?: string | undefined;
}

/** Sends through `inner`, and writes what passed when it is closed. */
export function record(file: string, inner: Adapter, keep: readonly string[]): Adapter & { close(): Promise<void> } {
  const takes: Take[] = [];
  const secrets = new Secrets(keep);
  let written: Promise<unknown> = Promise.resolve();

  const adapter: Adapter = async (request, call) => {
    const asked = await readRequest(request, call);
    secrets.meet(request);
    const take: Take = { request: asked, names: secrets.names, startedAt: Date.now(), chunks: [], ms: 0 };
    takes.push(take);
    try {
      return copyResponse(await inner(withBodyRead(request, asked.body), call), take);
    } catch (error) {
      if (error instanceof ConnectionError && !call.signal.aborted) {
        take.head = { status: 0, statusText: '', headers: [] };
        take.error = 'The connection failed';
      }
      throw error;
    } finally {
      take.ms = Date.now() - take.startedAt;
    }
  };

  function redact({ request, names, startedAt, chunks, ms, head, error }: Take): TimedExchange[] {
    if (head === undefined) return [];
    secrets.names = names;
    const redacted = redactRequest(request, secrets);
    const response = redactResponse({ ...head, body: Buffer.concat(chunks), error }, secrets);
    return [{ request: redacted, response, startedAt, ms }];
  }

  function write(): Promise<void> {
    // The first pass learns every secret, since an early response may hold one that a later request gives away.
    for (const take of takes) redact(take);
    return writeHar(file, takes.flatMap(redact));
  }

  async function close(): Promise<void> {
    try {
      await inner.close?.();
    } finally {
      written = written.then(write, write);
      await written;
    }
  }

  return Object.assign(adapter, { close, destination: inner.destination });
}

/** A stream is spent by now. It goes on as a stream, so that it is framed as it would have been. */
function withBodyRead(request: AdapterRequest, bytes: Buffer): AdapterRequest {
  if (typeof request.body !== 'object' || ArrayBuffer.isView(request.body)) return request;
  const body = {
    async *[Symbol.asyncIterator]() {
      if (bytes.length > 0) yield bytes;
    },
  };
  return Object.assign(request.clone(), { body });
}

function copyResponse(response: HttpResponse, take: Take): HttpResponse {
  const { status, statusText, headers, connection, timings } = response;
  take.head = { status, statusText, headers: fieldsOf(headers) };
  if (!response.isStreamed) {
    take.chunks.push(Buffer.from(response.bytes));
    return response;
  }
  take.error = 'The body was not read to its end';
  async function* copy(): AsyncGenerator<Uint8Array> {
    for await (const chunk of response.stream) {
      take.chunks.push(Buffer.from(chunk));
      yield chunk;
    }
    take.error = undefined;
  }
  return Object.assign(createResponse({ status, statusText, headers, body: copy() }), { connection, timings });
}

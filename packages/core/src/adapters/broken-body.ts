import { bodyTooLarge, ConnectionError, DecodeError } from '../errors/errors.js';
import { concat } from '../message/body.js';
import type { HttpResponse } from '../message/message.js';
import { NO_BYTES, Reply, withContent } from '../message/response.js';
import type { AdapterCall } from './adapter.js';

/** A response without its body, which was cut short or cannot be decompressed. `finished` tells which. */
class BodilessReply extends Reply {
  readonly #failure: unknown;

  constructor({ status, statusText, headers, request, connection, timings }: HttpResponse, failure: unknown) {
    super(status, statusText, headers, NO_BYTES, request);
    this.connection = connection;
    this.timings = timings;
    this.#failure = failure;
  }

  override get finished(): Promise<void> {
    return Promise.reject(this.#failure);
  }
}

/** Outside 2xx the status is the answer, and a broken body must not hide it. A stream's reader has seen it already. */
export function outranksBody(status: number, call: AdapterCall): boolean {
  return status >= 300 && !call.wantsStream(status);
}

/** Gives `head` its body, or none where that is broken. It never gives a part. */
export async function withBodyIfWhole(
  head: HttpResponse,
  body: AsyncIterable<Uint8Array>,
  call: AdapterCall,
): Promise<HttpResponse> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const chunk of body) {
      call.touch();
      length += chunk.length;
      if (length > call.maxResponseBytes) throw bodyTooLarge(call.maxResponseBytes, head);
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof ConnectionError || error instanceof DecodeError) return new BodilessReply(head, error);
    throw error;
  }
  return withContent(head, concat(chunks, length));
}

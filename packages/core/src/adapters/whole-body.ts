import { bodyTooLarge, ConnectionError, DecodeError } from '../errors/errors.js';
import { joinBytes } from '../message/bytes.js';
import type { HttpResponse } from '../message/message.js';
import { NO_BYTES, withContent } from '../message/response.js';
import type { AdapterCall } from './adapter.js';

/** Gives `head` the whole of a body, which may be no longer than the call allows. */
export async function withWholeBody(
  head: HttpResponse,
  body: AsyncIterable<Uint8Array>,
  call: AdapterCall,
): Promise<HttpResponse> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of body) {
    call.touch();
    length += chunk.length;
    if (length > call.maxResponseBytes) throw bodyTooLarge(call.maxResponseBytes, head);
    chunks.push(chunk);
  }
  return withContent(head, joinBytes(chunks, length));
}

/** Outside 2xx the status is the answer, and a broken body must not hide it. A stream's reader has seen it already. */
export function outranksBody(status: number, call: AdapterCall): boolean {
  return status >= 300 && !call.wantsStream(status);
}

/** Gives `head` its body, and never a part. One that was cut short or cannot be decompressed shows in `finished`. */
export function withBodyIfWhole(
  head: HttpResponse,
  body: AsyncIterable<Uint8Array>,
  call: AdapterCall,
): Promise<HttpResponse> {
  return withWholeBody(head, body, call).catch((error: unknown) => {
    if (!(error instanceof ConnectionError || error instanceof DecodeError)) throw error;
    return Object.defineProperty(withContent(head, NO_BYTES), 'finished', { get: () => Promise.reject(error) });
  });
}

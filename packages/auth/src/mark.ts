import { type Adapter, type AdapterCall, type AdapterRequest, type HttpResponse, ScallionError } from '@scallion/core';

const PREFIX = 'scallion-credential-';

/**
 * A header that stands for credentials which are added only as a request goes out. The caches key on it and core strips
 * it at another origin, as they do with any credential. It never reaches the adapter.
 */
export class Mark {
  readonly value = crypto.getRandomValues(new BigUint64Array(2)).reduce((text, part) => text + part.toString(36), '');
  readonly name = PREFIX + this.value;

  /** Sends a copy of `request` without the mark, which `finish` may change first. */
  async send(
    request: AdapterRequest,
    call: AdapterCall,
    adapter: Adapter,
    finish?: (outgoing: AdapterRequest) => Promise<void>,
  ): Promise<HttpResponse> {
    const outgoing = request.clone() as AdapterRequest;
    outgoing.headers.delete(this.name);
    try {
      await finish?.(outgoing);
      call.signal.throwIfAborted();
      return await adapter(outgoing, call);
    } catch (error) {
      // A cache would take the copy for another user's request, and refuse to stand in for it.
      const namesCopy = error instanceof ScallionError && error.request !== undefined && error !== call.signal.reason;
      if (namesCopy) Reflect.defineProperty(error, 'request', { value: request });
      throw error;
    }
  }
}

export function isMark(header: string): boolean {
  return header.startsWith(PREFIX);
}

import type { Adapter, AdapterCall, AdapterRequest } from '../adapters/adapter.js';
import { ConfigError, ConnectionError } from '../errors/errors.js';
import { ScallionError } from '../errors/scallion-error.js';
import type { Pin } from '../message/endpoint.js';
import type { HttpResponse } from '../message/message.js';
import { asWireRequest, watchEndpoint } from '../message/request.js';
import { isResponse } from '../message/response.js';

/** Whether an adapter reads `request.endpoint`, for those that have shown it. */
const reads = new WeakMap<Adapter, boolean>();

/** The adapter, for a request with an `endpoint`. One that ignores it has sent the request elsewhere, and fails the call. */
export function heedingEndpoints(adapter: Adapter): Adapter {
  if (reads.get(adapter)) return adapter;
  return (given, call) => {
    // A wrapper's spread copy could not tell whether it is read.
    const request = given.endpoint === undefined ? given : asWireRequest(given);
    const pin = watchEndpoint(request);
    return pin === undefined ? adapter(request, call) : sendWatched(adapter, request, call, pin);
  };
}

async function sendWatched(
  adapter: Adapter,
  request: AdapterRequest,
  call: AdapterCall,
  pin: Pin,
): Promise<HttpResponse> {
  if (reads.get(adapter) === false) throw ignored(request, 'This request was not sent');
  let response: HttpResponse;
  try {
    response = await adapter(request, call);
  } catch (cause) {
    if (pin.wasRead) reads.set(adapter, true);
    // The URL's own host may well be unreachable. It is not remembered, as a wrapper may have failed before its adapter ran.
    const mayHaveDialled = cause instanceof ConnectionError || !(cause instanceof ScallionError);
    throw mayHaveDialled && !reads.get(adapter) ? ignored(request, 'This request failed', cause) : cause;
  }
  if (pin.wasRead) reads.set(adapter, true);
  if (reads.get(adapter) || !isResponse(response)) return response;
  reads.set(adapter, false);
  response.stream.cancel();
  throw ignored(request, `This request was answered with ${response.status} all the same`);
}

function ignored(request: AdapterRequest, fate: string, cause?: unknown): ConfigError {
  const what = `The adapter ignores \`request.endpoint\`, which balance() sets. Have it dial that, or use undiciAdapter(). ${fate}`;
  return new ConfigError(what, { request, cause });
}

import type { AdapterCall, AdapterRequest, HttpHeaders } from '@scallion/core';
import { readBytes } from '../recorded-request.js';
import type { Asked, Fields } from './exchange.js';

/** Reads a request to its end. */
export async function readRequest(request: AdapterRequest, call: AdapterCall): Promise<Asked> {
  const body = Buffer.from(await readBytes(request.body, call));
  call.signal.throwIfAborted();
  return { method: request.method, url: request.url.href.replace(/#.*/, ''), headers: fieldsOf(request.headers), body };
}

export function fieldsOf(headers: HttpHeaders): Fields {
  const cookies = headers.getSetCookie().map((cookie) => ['set-cookie', cookie] as const);
  return [...[...headers].filter(([name]) => name !== 'set-cookie'), ...cookies];
}

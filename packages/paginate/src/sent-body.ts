import type { Client, HttpResponse } from '@scallion/core';
import type { PageRequest } from './page-request.js';

const sentBodies = new WeakMap<HttpResponse, unknown>();

/** Makes the call, and keeps the body from before the request's `schema`, which may strip the cursor and the counts. */
export async function requestPage(client: Client, request: PageRequest): Promise<HttpResponse> {
  const standard = request.schema?.['~standard'];
  if (typeof standard?.validate !== 'function') return client.request(request);
  let sent: unknown;
  const validate = (body: unknown): ReturnType<typeof standard.validate> => {
    sent = body;
    return standard.validate(body);
  };
  const response = await client.request({ ...request, schema: { '~standard': { ...standard, validate } } });
  sentBodies.set(response, sent);
  return response;
}

/** The decoded body as the service sent it. */
export function sentBody(response: HttpResponse): unknown {
  return sentBodies.get(response) ?? response.body;
}

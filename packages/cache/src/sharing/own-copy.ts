import { createResponse, type HttpRequest, type HttpResponse, type Outcome, ScallionError } from '@scallion/core';
import { copyOf } from '../platform/bytes.js';
import { withoutPersonalFields } from './reusability.js';

/** A copy of a buffered outcome for another caller, who may change it, and whose call may stamp it. */
export function copyOutcome({ ok, response, error }: Outcome, keepsCookies = false): Outcome {
  if (ok) return { ok, response: copyResponse(response, keepsCookies) };
  const copy = response && copyResponse(response, keepsCookies);
  return { ok, response: copy, error: error instanceof ScallionError ? copyError(error, copy) : error };
}

function copyResponse(response: HttpResponse, keepsCookies: boolean): HttpResponse {
  const { status, statusText, bytes, source } = response;
  const headers = keepsCookies ? response.headers : withoutPersonalFields(response.headers);
  const request = copyRequest(response.request);
  const copy = createResponse({ status, statusText, headers, body: copyOf(bytes), source, request });
  copy.attempts = response.attempts;
  return copy;
}

function copyRequest(request: HttpRequest): HttpRequest {
  const copy = request.clone();
  copy.via = request.via.map((hop) => hop.clone());
  return copy;
}

/** Made without its constructor, which for a user's subclass could take anything. */
function copyError(error: ScallionError, response: HttpResponse | undefined): ScallionError {
  const { stack: _stack, ...fields } = Object.getOwnPropertyDescriptors(error);
  const copy: ScallionError = Object.defineProperties(new Error(), fields) as ScallionError;
  Object.setPrototypeOf(copy, Object.getPrototypeOf(error));
  return Object.assign(copy, { response, request: response?.request ?? (error.request && copyRequest(error.request)) });
}

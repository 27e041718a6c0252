import { createResponse, type HttpRequest, type HttpResponse, type Outcome, ScallionError } from '@scallion/core';

/** A copy of a buffered outcome that one caller may change, and its call may stamp, without another seeing it. */
export function copyOutcome({ ok, response, error }: Outcome): Outcome {
  if (ok) return { ok, response: copyResponse(response) };
  const copy = response && copyResponse(response);
  return { ok, response: copy, error: error instanceof ScallionError ? copyError(error, copy) : error };
}

function copyResponse(response: HttpResponse): HttpResponse {
  const { status, statusText, headers, bytes, source } = response;
  const request = copyRequest(response.request);
  const copy = createResponse({ status, statusText, headers, body: Buffer.from(bytes), source, request });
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

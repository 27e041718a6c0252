import { HttpError, type HttpResponse, ScallionError, type Stack } from '@scallion/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkInput, readInput, takeHandlers } from './check-input.js';
import type { AnyClient, AnyOptions, ReadyEndpoint } from './read-endpoint.js';

/** Under any schema core fails a status outside 2xx itself, so that loggers and monitors see what the caller sees. */
const ANY_BODY: StandardSchemaV1 = {
  '~standard': { version: 1, vendor: 'scallion', validate: (value) => ({ value }) },
};

/** A direct call, from its input to its result. */
export async function callEndpoint(endpoint: ReadyEndpoint, input: unknown): Promise<unknown> {
  const [given, { onSuccess, onFailure }] = takeHandlers(endpoint, readInput(endpoint, input));
  const options = await checkInput(endpoint, given);
  let response: HttpResponse;
  try {
    response = await send(endpoint, endpoint.client, options);
  } catch (error) {
    if (onFailure !== undefined && isFailedCall(error)) return onFailure(error);
    throw error;
  }
  return onSuccess === undefined ? response : onSuccess(response);
}

/** Sends input that has been checked, and throws unless the status is 2xx. */
export async function send(endpoint: ReadyEndpoint, client: AnyClient, options: AnyOptions): Promise<HttpResponse> {
  const { method, url, streaming } = endpoint;
  const { params = {}, stream = streaming.stream } = options;
  const onBody = options.onBody ?? (options.stream === false ? undefined : streaming.onBody);
  const schema = endpoint.response ?? (stream || onBody ? undefined : ANY_BODY);
  const strictness = schema === undefined ? allowingNothing(client, options) : undefined;
  // With `params`, even none, braces in the query are expressions too.
  const response = await client.request({ ...options, ...strictness, method, url, params, stream, onBody, schema });
  if (response.ok) return response;
  throw Object.assign(new HttpError(response), { ms: response.ms, attempts: response.attempts });
}

/** A stream takes no schema, so this is what gives a status in `allow` its own class of error. */
function allowingNothing(client: AnyClient, options: AnyOptions): object {
  const own = options as Record<string, unknown>;
  const defaults = client.defaults as Record<string, unknown>;
  const mappers = ((own.stack as Stack | undefined) ?? client.stack).layers.filter(
    ({ name, kinds }) => kinds.includes('errorMapping') && (own[name] ?? defaults[name]) !== false,
  );
  return Object.fromEntries(mappers.map(({ name }) => [name, { ...Object(own[name]), allow: [] }]));
}

/** Whether `onFailure` may stand in. Bad input, a bad option and a bug are the caller's to fix, so it may not. */
export function isFailedCall(error: unknown): error is ScallionError {
  return error instanceof ScallionError && error.request !== undefined && error.code !== 'CONFIG';
}

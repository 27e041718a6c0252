import type { StandardSchemaV1 } from '@standard-schema/spec';
import { ValidationError } from '../errors/errors.js';
import { HttpError } from '../errors/http-error.js';
import { isThenable } from '../message/kinds.js';
import type { HttpResponse } from '../message/message.js';
import type { Settings } from './settings.js';

/** Replaces `body` with the schema's output. It returns a promise only for a schema that does. */
export function applySchema(schema: StandardSchemaV1, response: HttpResponse): PromiseLike<void> | undefined {
  if (!response.ok) throw new HttpError(response);
  const result = schema['~standard'].validate(response.body);
  return isThenable(result) ? result.then((settled) => accept(settled, response)) : accept(result, response);
}

function accept(result: StandardSchemaV1.Result<unknown>, response: HttpResponse): undefined {
  if (result.issues)
    throw new ValidationError('The response does not fit the schema', { response, issues: result.issues });
  response.body = result.value;
}

/** Pushes the body to `onBody`, and waits for each call of it. */
export async function driveOnBody(onBody: NonNullable<Settings['onBody']>, response: HttpResponse): Promise<void> {
  const push = async (): Promise<void> => {
    for await (const chunk of response.stream) await onBody(chunk, response);
  };
  const pushing = push();
  // An abort must get through even while `onBody` hangs.
  await Promise.race([pushing, response.finished.then(() => pushing)]);
}

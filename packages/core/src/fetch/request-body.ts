import { type BodySource, copyBody, isBytes, isFormData, isStream, toBytes } from '../message/body.js';
import { isBlob, isSearchParams } from '../message/kinds.js';
import { FormStream, isPackageForm, unpackForm } from '../message/package-form.js';

/** A body as the client takes it. All but a stream can be sent again. */
export type FetchBody = string | Uint8Array | Blob | FormData | BodySource | undefined;

/** Takes `init.body` as it is now, since the caller may change it afterwards, and gives `headers` its default type. */
export function readBody(body: unknown, headers: Headers): FetchBody {
  if (body === undefined || body === null) return undefined;
  if (isBytes(body)) return new Uint8Array(toBytes(body));
  if (isPackageForm(body)) return unpackForm(body, headers);
  if (isFormData(body)) return copyBody(body) as FormData;
  if (isStream(body)) return body;
  const type = defaultType(body);
  if (type !== '' && !headers.has('content-type')) headers.set('content-type', type);
  return isBlob(body) ? body : `${body}`;
}

function defaultType(body: unknown): string {
  if (isBlob(body)) return body.type;
  return isSearchParams(body) ? 'application/x-www-form-urlencoded;charset=UTF-8' : 'text/plain;charset=UTF-8';
}

/** A body that a `Request` holds to the same rules, without copying or starting to read the real one. */
export function standInFor(body: FetchBody): RequestInit['body'] {
  if (body === undefined || body instanceof ReadableStream) return body;
  // An SDK that sends such a form was written for node-fetch, which asks for no `duplex`.
  return isStream(body) && !(body instanceof FormStream) ? new ReadableStream() : '';
}

/**
 * A `Request` shows every body as a stream. What tells them apart is that the Fetch standard refuses the `no-cors` mode
 * for a body that was made from a stream, and for no other.
 */
export async function bodyOfRequest(request: Request): Promise<FetchBody> {
  if (request.body === null) return undefined;
  let whole: Request;
  try {
    whole = new Request(request, { method: 'POST', mode: 'no-cors', cache: 'default' } as RequestInit);
  } catch {
    return request.body;
  }
  return new Uint8Array(await whole.arrayBuffer());
}

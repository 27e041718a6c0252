import { type HttpResponse, isFunction } from '@scallion/core';
import * as z from 'zod';
import { readPath } from './field-path.js';
import { sentBody } from './sent-body.js';

/** Where a response holds a value: at a dotted path in its body, in a header, or wherever a function finds it. */
export type Source<Body = unknown> = string | { readonly header: string } | ((response: HttpResponse<Body>) => unknown);

const headerName = () => z.string().regex(/^[\w!#$%&'*+.^`|~-]+$/, 'must be the name of a header');

export const source = () =>
  z.union(
    [
      z.string().min(1),
      z.strictObject({ header: headerName() }),
      z.custom<(response: HttpResponse) => unknown>(isFunction),
    ],
    'must be a path in the body, { header } or a function',
  );

/** A function's result may be a promise. */
export function readSource(from: Source, response: HttpResponse): unknown {
  if (typeof from === 'function') return from(response);
  if (typeof from !== 'string') return response.headers.get(from.header);
  const value = readPath(response.body, from);
  return value === undefined ? readPath(sentBody(response), from) : value;
}

/** Whether a source found nothing at all, as it would if it were wrong. What the user's function returns is an answer. */
export function isAbsent(from: Source, value: unknown): boolean {
  return typeof from !== 'function' && value === (typeof from === 'string' ? undefined : null);
}

/** A whole number from 0 up, however it is written. Services say "unknown" with -1, null or an empty header. */
export function toCount(value: unknown): number | undefined {
  const isDigits = typeof value === 'bigint' || (typeof value === 'string' && /^\d+$/.test(value));
  const count = isDigits ? Number(value) : value;
  return typeof count === 'number' && Number.isSafeInteger(count) && count >= 0 ? count : undefined;
}

import { isSecret, lazySchema, parseSettings, redactUrl } from '@scallion/core';
import * as z from 'zod';
import { type Difference, findDifference, isScalar, own } from './difference.js';
import { isA } from './is-a.js';
import { parseQuery, type RecordedRequest } from './recorded-request.js';

/** What a request must have besides its method and URL. A regular expression or a function may stand for any value. */
export interface StubConditions {
  /** Parameters that must be there, compared as text; `undefined` for one that must not. Others are ignored. */
  query?: Readonly<Record<string, unknown>>;
  /** Headers that must be there; `undefined` for one that must not. Others are ignored. */
  headers?: Readonly<Record<string, string | number | RegExp | ((value: string | undefined) => boolean) | undefined>>;
  /** The whole body: its text, its bytes, or a value equal to its JSON or form. */
  body?: unknown;
}

/** One thing that a stub asks of a request. */
export interface Condition {
  readonly name: string;
  /** Why the request does not meet it, in words that are safe to print. */
  miss(request: RecordedRequest, secrets: readonly string[]): string | undefined;
}

const someFields = () => z.record(z.string(), z.unknown()).default({});
const Conditions = lazySchema(() =>
  z.strictObject({
    query: someFields(),
    headers: someFields(),
    body: z
      .unknown()
      .refine((body) => !isA(body, 'FormData', 'Blob', 'File'), 'give an object of fields, or bytes')
      .optional(),
  }),
);

/** `search` is the query in the stub's URL. */
export function compileConditions(conditions: StubConditions, search: string): Condition[] {
  const { query, headers, body } = parseSettings('a stub', Conditions, conditions);
  return [
    ...Object.entries({ ...parseQuery(search), ...query }).map(([name, expected]) =>
      field('query', name, expected, (request) => own(request.query, name) ?? request.url.searchParams.get(name)),
    ),
    ...Object.entries(headers).map(([name, expected]) =>
      field('header', name, expected, (request) => request.headers.get(name)),
    ),
    ...(body === undefined ? [] : [{ name: 'body', miss: (request: RecordedRequest) => missBody(body, request) }]),
  ];
}

function field(
  kind: 'query' | 'header',
  name: string,
  expected: unknown,
  read: (request: RecordedRequest) => unknown,
): Condition {
  return {
    name: `${kind} ${name}`,
    miss(request, secrets) {
      const difference = findDifference(expected, read(request) ?? undefined, 'text', [name]);
      return difference && `${kind} ${place(difference)} ${explain(difference, secrets, kind)}`;
    },
  };
}

/** Says where a body differs, and never what it holds. */
function missBody(expected: unknown, request: RecordedRequest): string | undefined {
  if (isA(expected, 'Uint8Array')) {
    const { bytes } = request;
    const isSame = expected.length === bytes.length && expected.every((byte, index) => byte === bytes[index]);
    return isSame ? undefined : 'the body differs';
  }
  const isText = typeof expected === 'string' || isA(expected, 'RegExp');
  const medium = /form-(?:data|urlencoded)/i.test(request.headers.get('content-type') ?? '') ? 'text' : 'json';
  const wanted = isA(expected, 'URLSearchParams') ? parseQuery(String(expected)) : expected;
  const difference = findDifference(wanted, isText ? request.text() : request.body, medium);
  return difference && `the body differs${difference.path.length === 0 ? '' : ` at ${place(difference)}`}`;
}

function place({ path }: Difference): string {
  return JSON.stringify(path.join('.'));
}

function explain({ path, expected, actual }: Difference, secrets: readonly string[], kind: 'query' | 'header'): string {
  if (actual === undefined) return 'is missing';
  if (expected === undefined) return 'should be absent';
  const canShow = isScalar(actual) && (isScalar(expected) || isA(expected, 'RegExp'));
  if (!canShow || path.some((name) => isSecret(name, secrets, kind))) return 'differs';
  // A template's secret may stand under a plain name.
  if (kind === 'query' && redactUrl(`?${path[0]}=${actual}`, secrets).endsWith('=REDACTED')) return 'differs';
  const show = (value: unknown): string => JSON.stringify(redactUrl(String(value), secrets).slice(0, 200));
  return `is ${show(actual)}, not ${show(expected)}`;
}

import { hash } from 'node:crypto';
import {
  type Context,
  type HttpHeaders,
  type Outcome,
  ScallionError,
  type StateKey,
  stateKey,
  type TlsOptions,
} from '@scallion/core';

/** Whether a request header, named in lower case, can change the answer. */
export type BelongsInKey = (name: string) => boolean;

const TRACING = new Set([
  ...['traceparent', 'tracestate', 'b3', 'x-b3-traceid', 'x-b3-spanid', 'x-b3-parentspanid', 'x-b3-sampled'],
  ...['x-b3-flags', 'uber-trace-id', 'sentry-trace', 'x-amzn-trace-id', 'x-cloud-trace-context'],
  ...['x-datadog-trace-id', 'x-datadog-parent-id', 'x-datadog-sampling-priority', 'x-datadog-tags'],
  ...['request-id', 'x-request-id', 'correlation-id', 'x-correlation-id'],
]);
/** An inner cache adds these. A whole answer shows that they made no difference. */
const CONDITIONS = new Set(['if-none-match', 'if-modified-since', 'if-range', 'range']);
const OWN_VERSION = /^scallion\/\S+$/;
const tlsPrints = new WeakMap<TlsOptions, string>();

/** Set where `httpCache` has added `VALIDATORS` to a request, which is still the same request to a `cache` inside it. */
export const IS_VALIDATION: StateKey<true> = stateKey('httpCache.isValidation');
export const VALIDATORS: readonly string[] = ['if-none-match', 'if-modified-since'];

/** Every header but tracing headers, request ids and `ignoreHeaders`. */
export function allHeadersBut(ignoreHeaders: readonly string[]): BelongsInKey {
  const ignored = new Set([...TRACING, ...ignoreHeaders]);
  return (name) => !ignored.has(name);
}

/** Who is asking: the client certificate, whom it trusts, and the headers that belong in the key. */
export function identify({ request, options }: Context, belongs: BelongsInKey): string {
  const lines: string[] = [];
  request.headers.forEach((value, name) => {
    // An upgrade of Scallion must not empty a fleet's cache.
    if (belongs(name)) lines.push(`${name}: ${name === 'user-agent' ? value.replace(OWN_VERSION, 'scallion') : value}`);
  });
  return `${options.tls === undefined ? '' : printTls(options.tls)}\n${lines.sort().join('\n')}`;
}

/** Says what an inner layer changed that belongs in the key, in which case the outcome is for this caller alone. */
export function findChange({ request: asked }: Context, outcome: Outcome, belongs: BelongsInKey): string | undefined {
  const { response, error } = outcome;
  const last = response?.request ?? (error instanceof ScallionError ? error.request : undefined);
  if (last === undefined) return undefined;
  const [first = last, ...laterHops] = [...last.via.slice(asked.via.length), last];
  if (first.method !== asked.method) return 'an inner layer changed the method';
  if (first.url.href !== asked.url.href) return 'an inner layer changed the URL';
  if (first.body !== undefined && asked.body === undefined) return 'an inner layer added a body';

  const isWhole = response?.status !== 304 && response?.status !== 206;
  const differs = (name: string, { headers }: { headers: HttpHeaders }): boolean =>
    headers.get(name) !== asked.headers.get(name) &&
    belongs(name) &&
    !(isWhole && CONDITIONS.has(name)) &&
    // The client asks for `identity` where there is a range.
    !(name === 'accept-encoding' && headers.has('range'));
  const changed =
    [...asked.headers.keys(), ...first.headers.keys()].find((name) => differs(name, first)) ??
    // A redirect may lose headers on its way, and that is the same for everyone.
    laterHops.flatMap((hop) => [...hop.headers.keys()].filter((name) => differs(name, hop)))[0];
  return changed && `an inner layer changed the header "${changed}"`;
}

function printTls(tls: TlsOptions): string {
  let print = tlsPrints.get(tls);
  if (print === undefined) {
    const { cert, key, ca, caFile, rejectUnauthorized = true } = tls;
    const pem = (part: string | Uint8Array | undefined): string => Buffer.from(part ?? '').toString();
    print = hash('sha256', JSON.stringify([pem(cert), pem(key), [ca].flat().map(pem), caFile, rejectUnauthorized]));
    tlsPrints.set(tls, print);
  }
  return print;
}

import { ConfigError, type HttpRequest, isFunction, redactHeaders, redactUrl, secretsIn } from '@scallion/core';
import { REDACTED } from '../redact-text.js';
import { fromByteText } from './byte-text.js';
import { type CurlBody, hideInBody, readBody } from './curl-body.js';
import { printBytes, quote, quoteHeader } from './shell.js';

/** What `toCurl` takes. */
export interface ToCurlSettings {
  /** Whether secrets in the URL, headers and body become `REDACTED`. Default: `'hide'`. */
  secrets?: 'hide' | 'show' | undefined;
}

/** curl counts the body itself, and the other stands for credentials that are added later, and is never sent. */
const LEFT_OUT = /^(?:content-length$|scallion-credential-)/;
/** Well below what Linux allows one argument. `printf` is built into the shell, and has no such limit. */
const LONGEST_ARGUMENT = 65_536;
/** From this length on, a value does not turn up in a text by chance. */
const DISTINCT_LENGTH = 8;

/**
 * A command for a POSIX shell that sends this request with curl. A body that is a stream or holds a file is taken from
 * a file named `request-body`. So is a compressed one while secrets are hidden. A body that is binary, long or has line
 * ends is piped from `printf`. In a layer, a value is shown as JSON, and a body that awaits another encoding, as
 * `FormData` does, is a `ConfigError`.
 *
 * An `endpoint` becomes `--connect-to`. `tls`, `proxy`, the adapter's settings and the signature of `awsSigV4` are no
 * part of a request, so the command lacks them.
 *
 * @example
 * console.log(toCurl(response.request));
 */
export function toCurl(request: HttpRequest, settings: ToCurlSettings = {}): string {
  if (!isFunction(request?.clone) || request.secrets === undefined) {
    throw new ConfigError('toCurl() takes a request, such as `response.request`');
  }
  const hides = readSecrets(settings) === 'hide';
  const scrub = hides ? scrubberFor(request) : (text: string) => text;
  const body = readBody(request);
  const href = request.url.href.replace(/#.*/, '');
  const url = hides ? redactUrl(href, request.secrets).replace(/(?<=\/\/[^/]*)\/.*/, scrub) : href;
  const headers = hides ? Object.entries(redactHeaders(request.headers, request.secrets)) : [...request.headers];
  const lines = headers
    .filter(([name]) => !LEFT_OUT.test(name))
    .map(([name, value]) => (value === '' ? `${name};` : `${name}: ${scrub(value)}`));

  const command = [
    'curl',
    ...methodOptions(request.method, body !== undefined),
    ...(/[[\]{}]/.test(url) ? ['--globoff'] : []),
    quote(url),
    ...(request.endpoint === undefined ? [] : ['--connect-to', quote(`::${request.endpoint}`)]),
    ...[...lines, ...correctDefaults(request, body)].map((line) => `-H ${quoteHeader(line)}`),
    ...(/gzip|deflate|br|zstd/.test(request.headers.get('accept-encoding') ?? '') ? ['--compressed'] : []),
  ].join(' ');
  if (body === undefined) return command;
  const bytes = hides && body.bytes !== undefined ? hideInBody(body.bytes, request) : body.bytes;
  return withBody(command, bytes && scrub(bytes));
}

function readSecrets(settings: ToCurlSettings): 'hide' | 'show' {
  const { secrets = 'hide', ...others } = settings ?? {};
  if ((secrets === 'hide' || secrets === 'show') && Object.keys(others).length === 0) return secrets;
  throw new ConfigError("Bad settings for toCurl(): the only one is `secrets`, which is 'hide' or 'show'");
}

/** Hides a request's secrets where they occur again under a plain name. */
function scrubberFor(request: HttpRequest): (text: string) => string {
  const values = secretsIn(request)
    .flatMap(([, value]) => [value, value.replace(/^\w+ /, '')])
    .filter((value) => value.length >= DISTINCT_LENGTH)
    .sort((a, b) => b.length - a.length);
  return (text) => values.reduce((rest, value) => rest.replaceAll(value, REDACTED), text);
}

function methodOptions(method: string, hasBody: boolean): string[] {
  if (method === (hasBody ? 'POST' : 'GET')) return [];
  // With `-X HEAD`, curl waits for a body.
  if (method === 'HEAD' && !hasBody) return ['--head'];
  return ['-X', /^[A-Z]+$/.test(method) ? method : quote(method)];
}

/** Takes away the headers that curl would add, and adds those that the client would. */
function correctDefaults({ method, headers }: HttpRequest, body: CurlBody | undefined): string[] {
  const lines = ['accept', 'user-agent'].filter((name) => !headers.has(name)).map((name) => `${name}:`);
  if (body === undefined) return /^(?:POST|PUT|PATCH)$/.test(method) ? [...lines, 'content-length: 0'] : lines;
  if (!headers.has('content-type')) lines.push(`content-type: ${body.type ?? ''}`.trimEnd());
  if (!headers.has('expect') && (body.bytes?.length ?? Infinity) > LONGEST_ARGUMENT) lines.push('expect:');
  return lines;
}

function withBody(command: string, bytes: string | undefined): string {
  // The shell stops where the file is missing. curl would send an empty body.
  if (bytes === undefined) return `${command} --data-binary @- < request-body`;
  const text = bytes.length > LONGEST_ARGUMENT ? undefined : fromByteText(bytes);
  const isPrintable = text !== undefined && !/[\p{C}\u2028\u2029]/u.test(text);
  return isPrintable ? `${command} --data-raw ${quote(text)}` : `${printBytes(bytes)} | ${command} --data-binary @-`;
}

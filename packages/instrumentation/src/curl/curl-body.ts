import { ConfigError, type HttpRequest, isSecret, stringifyJson } from '@scallion/core';
import { REDACTED } from '../redact-text.js';
import { showRequestBody } from '../show-body.js';
import { fromByteText, toByteText } from './byte-text.js';

export interface CurlBody {
  /** One character for each byte. Absent where they cannot be had without reading a stream or a file. */
  readonly bytes?: string | undefined;
  /** The `content-type` that the client would give it. */
  readonly type?: string | undefined;
}

export function readBody(request: HttpRequest): CurlBody | undefined {
  const { body, headers } = request;
  if (body === undefined || body === null) return undefined;
  if (typeof body === 'string') return { bytes: toByteText(body), type: 'text/plain; charset=utf-8' };
  const tag: unknown = Object(body)[Symbol.toStringTag];
  if (ArrayBuffer.isView(body) || tag === 'ArrayBuffer') return { bytes: toByteText(body) };
  if (tag === 'URLSearchParams') return { bytes: String(body), type: 'application/x-www-form-urlencoded' };
  if (tag === 'Blob' || tag === 'File') return { type: (body as Blob).type || undefined };
  if (typeof body === 'function') return {};
  if (Symbol.asyncIterator in Object(body)) {
    // A form, and a body whose progress is reported, go out as a stream that lists its parts.
    const { parts } = body as { parts?: unknown };
    return Array.isArray(parts) && parts.every(ArrayBuffer.isView) ? { bytes: parts.map(toByteText).join('') } : {};
  }
  const type = headers.get('content-type') ?? 'application/json';
  if (tag !== 'FormData' && /json\s*(?:;|$)/i.test(type)) return { bytes: toByteText(stringifyJson(body)), type };
  throw new ConfigError('toCurl() cannot show a body that is yet to be encoded. Pass it `response.request`', {
    request,
  });
}

/** The bytes with secret fields hidden as in a log, or nothing where they are compressed and may hold some. */
export function hideInBody(bytes: string, request: HttpRequest): string | undefined {
  if (request.headers.has('content-encoding')) return undefined;
  const type = request.headers.get('content-type') ?? '';
  const boundary = /^multipart\/.*;\s*boundary="?([^";]+)/i.exec(type)?.[1];
  if (boundary === undefined) return hideInContent(bytes, type, request);
  const hideInPart = (_part: string, head: string, content: string): string => {
    const isHidden = isSecret(/; *name="([^"]*)"/i.exec(head)?.[1] ?? '', request.secrets, 'query');
    return head + (isHidden ? REDACTED : hideInContent(content, '', request));
  };
  const parts = bytes.split(`\r\n--${boundary}`).map((part) => part.replace(/^(.*?\r\n\r\n)(.*)$/s, hideInPart));
  return parts.join(`\r\n--${boundary}`);
}

function hideInContent(bytes: string, type: string, request: HttpRequest): string {
  const text = fromByteText(bytes);
  if (text === undefined && !/^text\/|json|xml|urlencoded/i.test(type)) return bytes;
  const content = Object.assign(request.clone(), { body: text ?? bytes });
  content.headers.set('content-type', type.replace(/^multipart\/.*/i, ''));
  const shown = showRequestBody(content, Number.POSITIVE_INFINITY) ?? '';
  return text === undefined ? shown : toByteText(shown);
}

import { readFileSync } from 'node:fs';
import { ConfigError } from '@scallion/core';
import * as z from 'zod';
import { type Answered, type Exchange, type Fields, fieldOf } from './exchange.js';
import { FORMAT } from './write-har.js';

export interface Recording {
  readonly exchanges: readonly Exchange[];
  /** Whether a recorder wrote it, and not a browser. */
  readonly isOwn: boolean;
}

function harSchema() {
  const headers = z.array(z.object({ name: z.string(), value: z.string() }));
  const text = z.string().optional();
  const encoding = z.enum(['base64', '']).optional();
  const request = z.object({
    method: z.string(),
    url: z.string().refine((url) => !/^https?:/.test(url) || URL.canParse(url), 'Invalid URL'),
    headers,
    postData: z.object({ text, _encoding: encoding }).optional(),
  });
  const response = z.object({
    status: z
      .int()
      .max(999)
      .refine((status) => status <= 0 || status >= 100, 'Invalid status'),
    statusText: z.string().default(''),
    headers,
    content: z.object({ size: z.number().default(0), mimeType: text, text, encoding }),
    _error: z.string().nullish(),
  });
  return z.object({ log: z.object({ entries: z.array(z.object({ request, response })) }) });
}

type Entry = z.output<ReturnType<typeof harSchema>>['log']['entries'][number];

/** Reads a recording, or a HAR that a browser saved. */
export function readHar(file: string): Recording {
  try {
    const json = parseJson(new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(file)));
    const format = json?.log?._scallion;
    const isOwn = format !== undefined;
    if (isOwn && format !== FORMAT) throw new Error(`its format is ${format}, and this release reads ${FORMAT}`);
    const { data, error } = harSchema().safeParse(json);
    if (error) throw new Error(`it is no HAR at \`${error.issues[0]?.path.join('.')}\`: ${error.issues[0]?.message}`);
    const entries = data.log.entries.filter(({ request }) => /^https?:/.test(request.url));
    return { exchanges: entries.map((entry) => toExchange(entry, isOwn)), isOwn };
  } catch (cause) {
    throw new ConfigError(`The recording ${file} cannot be read: ${(cause as Error).message}`, { cause });
  }
}

/** The parser's own message quotes the text, and a browser's file holds secrets. */
function parseJson(text: string): { log?: { _scallion?: unknown } } | null {
  try {
    return JSON.parse(text);
  } catch {
    throw new Error('it is not JSON');
  }
}

function toExchange({ request, response }: Entry, isOwn: boolean): Exchange {
  const { status, statusText, content } = response;
  const body = toBytes(content.text, content.encoding);
  if (isOwn && body.length !== content.size) throw new Error('a body is not as long as its `content.size` says');
  const answered = {
    status,
    statusText,
    headers: toFields(response.headers),
    body,
    error: response._error || undefined,
  };
  return {
    request: {
      method: request.method.toUpperCase(),
      url: request.url,
      headers: toFields(request.headers),
      body: toBytes(request.postData?.text, request.postData?._encoding),
    },
    response: isOwn ? answered : fromBrowser(answered, content),
  };
}

/** A browser saves the headers of the wire beside the body that the page saw: decompressed, decoded, or from its cache. */
function fromBrowser(response: Answered, content: Entry['response']['content']): Answered {
  const { text, size, encoding, mimeType } = content;
  const hasBody = response.body.length > 0;
  const headers = response.headers.flatMap(([name, value]): Fields => {
    if (name === 'content-encoding' || name === 'transfer-encoding') return [];
    if (name === 'content-length' && hasBody) return [[name, String(response.body.length)]];
    if (name === 'content-type' && hasBody && !encoding) return [[name, value.replace(/(?<=charset=)[^;]*/i, 'utf-8')]];
    return [[name, /[\u0100-\uffff]/.test(value) ? Buffer.from(value).toString('latin1') : value]];
  });
  const wasRevalidated = response.status === 304 && hasBody;
  if (wasRevalidated && mimeType && !fieldOf(response, 'content-type')) headers.push(['content-type', mimeType]);
  const isRedirect = response.status >= 300 && response.status < 400;
  const lacksBody = text === undefined && size > 0 && !isRedirect;
  return { ...response, ...(wasRevalidated && { status: 200, statusText: 'OK' }), headers, lacksBody };
}

/** Leaves out the pseudo-headers of HTTP/2, and splits a repeated header that was joined by line ends. */
function toFields(headers: Entry['request']['headers']): Fields {
  return headers
    .filter(({ name }) => !name.startsWith(':'))
    .flatMap(({ name, value }) => value.split(/\r?\n/).map((line) => [name.toLowerCase(), line] as const));
}

function toBytes(text = '', encoding = ''): Buffer {
  if (encoding === '') return Buffer.from(text);
  // Node skips what it cannot read.
  if (/[^\w+/=\s-]/.test(text)) throw new Error('a body is not base64');
  return Buffer.from(text, 'base64');
}

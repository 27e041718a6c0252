import { isUtf8 } from 'node:buffer';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { ConfigError } from '@scallion/core';
import { type Exchange, fieldOf, type Message } from './exchange.js';

/** The version of what a recording adds to HAR 1.2. */
export const FORMAT = 1;

export interface TimedExchange extends Exchange {
  readonly startedAt: number;
  readonly ms: number;
}

/** Replaces the file in one step, so that a reader finds the old recording or the new one. */
export async function writeHar(file: string, exchanges: readonly TimedExchange[]): Promise<void> {
  const draft = `${file}.${crypto.randomUUID()}.tmp`;
  try {
    const creator = { name: 'scallion', version: String(FORMAT) };
    const log = { version: '1.2', creator, _scallion: FORMAT, entries: exchanges.map(toEntry) };
    await mkdir(dirname(file), { recursive: true });
    await writeFile(draft, `${JSON.stringify({ log }, null, 2)}\n`, { flush: true });
    await rename(draft, file);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => {});
    throw new ConfigError(`The recording ${file} cannot be written: ${(cause as Error).message}`, { cause });
  }
}

function toEntry({ request, response, startedAt, ms }: TimedExchange): object {
  return {
    startedDateTime: new Date(startedAt).toISOString(),
    time: ms,
    request: {
      method: request.method,
      url: request.url,
      ...toHead(request),
      queryString: Array.from(new URL(request.url).searchParams, ([name, value]) => ({ name, value })),
      ...(request.body.length > 0 && { postData: toContent(request, '_encoding') }),
    },
    response: {
      status: response.status,
      statusText: response.statusText,
      ...toHead(response),
      content: { size: response.body.length, ...toContent(response, 'encoding') },
      redirectURL: fieldOf(response, 'location') ?? '',
      _error: response.error,
    },
    cache: {},
    timings: { send: 0, wait: ms, receive: 0 },
  };
}

function toHead({ headers, body }: Message): object {
  const fields = headers.map(([name, value]) => ({ name, value }));
  return { httpVersion: 'HTTP/1.1', cookies: [], headers: fields, headersSize: -1, bodySize: body.length };
}

/** HAR has `encoding` for a response alone, and a field of one's own starts with `_`. */
function toContent(message: Message, encodingField: string): object {
  const { body } = message;
  const mimeType = fieldOf(message, 'content-type') ?? '';
  if (isUtf8(body) && !body.includes(0)) return { mimeType, text: body.toString() };
  return { mimeType, text: body.toString('base64'), [encodingField]: 'base64' };
}

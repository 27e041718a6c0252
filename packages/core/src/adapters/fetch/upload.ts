import type { KnownBody } from '../../call/wire-body.js';
import { ConfigError } from '../../errors/errors.js';
import { isStream } from '../../message/body.js';
import { declaredLength } from '../../message/headers.js';
import { isBlob } from '../../message/kinds.js';
import type { AdapterRequest } from '../adapter.js';
import { wrongLength } from '../network-error.js';
import { platform } from './platform.js';

/** A body as this platform's `fetch` takes it. */
export interface Upload {
  readonly body: RequestInit['body'];
  /** To be called once the answer has come. */
  readonly onSent?: (() => void) | undefined;
  /** Why the body was broken off, which `fetch` would report as a lost connection. */
  failure?: ConfigError;
}

type Chunks = AsyncIterable<Uint8Array> & Partial<KnownBody>;
type FixedLength = new (length: number) => TransformStream<Uint8Array, Uint8Array>;

export function toUpload(request: AdapterRequest): Upload | Promise<Upload> {
  const { body, headers } = request;
  const where = platform();
  if (where === 'node' || body === undefined) return { body };
  const length = declaredLength(headers);
  if (!isStream(body)) return { body: length === undefined ? body : checked(new Blob([body]), length, request) };
  if (where === 'workerd' && length !== undefined) return toFixedLength(body, length, request);
  // Only workerd and Node keep the length of a stream, and a browser sends none over HTTP/1.1.
  if (length !== undefined) return gather(body, length, request);
  if (where !== 'browser') return { body: toWebStream(body) };
  throw new ConfigError(
    'A browser cannot stream an upload. Pass a Blob, or set `content-length` to have the stream read into memory first',
    { request },
  );
}

/** The platform's own files are not read, so one that is on disk need not fit in memory. */
async function gather(body: Chunks, length: number, request: AdapterRequest): Promise<Upload> {
  const { parts, onSent } = body;
  // Bun leaves a file on disk out of a Blob of several parts.
  if (platform() !== 'bun' && parts?.every((part) => !isBlob(part) || part instanceof Blob)) {
    return { body: new Blob([...parts]), onSent };
  }
  const pieces: Blob[] = [];
  let size = 0;
  for await (const chunk of body) {
    // A source may write over a chunk once it has been taken.
    pieces.push(new Blob([chunk]));
    size += chunk.length;
    if (size > length) break;
  }
  return { body: checked(new Blob(pieces), length, request) };
}

function checked(body: Blob, length: number, request: AdapterRequest): Blob {
  if (body.size === length) return body;
  throw wrongLength(request);
}

/** workerd sends any other stream without a length. */
function toFixedLength(body: Chunks, length: number, request: AdapterRequest): Upload {
  const { FixedLengthStream } = globalThis as unknown as { FixedLengthStream: FixedLength };
  const { readable, writable } = new FixedLengthStream(length);
  const upload: Upload = { body: readable };

  async function* counted(): AsyncGenerator<Uint8Array> {
    let size = 0;
    for await (const chunk of body) {
      size += chunk.length;
      if (size > length) break;
      yield chunk;
    }
    if (size === length) return;
    upload.failure = wrongLength(request);
    throw upload.failure;
  }

  // A failure reaches `fetch` through `readable`.
  toWebStream(counted())
    .pipeTo(writable)
    .catch(() => {});
  return upload;
}

function toWebStream(body: Chunks): ReadableStream<Uint8Array> {
  const chunks = body[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel() {
      chunks.return?.().catch(() => {});
    },
  });
}

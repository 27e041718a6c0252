import type { AdapterRequest } from '../adapters/adapter.js';
import { ConfigError, RequestBodyError, reasonOf } from '../errors/errors.js';
import { type BodySource, isBytes, isFormData, isStream, toBytes } from '../message/body.js';
import { encodeUtf8 } from '../message/bytes.js';
import { declaredLength, type HttpHeaders } from '../message/headers.js';
import { isBlob, isSearchParams } from '../message/kinds.js';
import { lengthOf, type Part, toMultipart } from '../message/multipart.js';
import { FormStream, isPackageForm, unpackForm } from '../message/package-form.js';
import { readBlob } from '../message/read-blob.js';
import { objectionTo } from '../message/unsendable.js';

/** What the sender of a body tells its trip. */
export interface UploadWatcher {
  readonly reportsProgress: boolean;
  /** The body's source is being waited for, which is no silence of the server's. */
  onSourceWait(): void;
  onUpload(bytes: number, total: number | undefined): void;
  /** The body failed. This comes before the adapter's own report of it. */
  cancel(error: unknown): void;
}

/** A body whose content is known beforehand, for an adapter that cannot send it piece by piece. */
export interface KnownBody extends AsyncIterable<Uint8Array> {
  readonly parts: readonly Part[];
  /** Reports the progress of a body that was sent without being iterated. */
  onSent(): void;
}

type OpenSource = () => BodySource | Promise<BodySource>;

const PROGRESS_STEP = 64 * 1024;
const spentStreams = new WeakSet<object>();
const errorsForNoType = new WeakSet<object>();

/** Calls a body function. */
export async function makeBody(make: () => unknown): Promise<unknown> {
  let body: unknown;
  try {
    body = await make();
  } catch (cause) {
    throw new RequestBodyError(`The body function threw: ${reasonOf(cause)}`, { cause });
  }
  if (!isPackageForm(body)) return body;
  // As a stream, its files are closed when the attempt ends.
  const content = unpackForm(body);
  return content instanceof FormStream ? content : body;
}

/** Turns a body into text, bytes or chunks, and sets the headers that describe it. `remake` is the function it came from. */
export function toWireBody(
  body: unknown,
  remake: (() => unknown) | undefined,
  headers: HttpHeaders,
  watcher: UploadWatcher,
): AdapterRequest['body'] {
  if (body === undefined || body === null) return undefined;
  const type = impliedType(body);
  if (type !== '' && !headers.has('content-type')) headers.set('content-type', type);
  if (typeof body === 'string' || isSearchParams(body) || isBytes(body)) {
    const whole = isBytes(body) ? toBytes(body) : String(body);
    if (!watcher.reportsProgress || whole.length === 0) return whole;
    const bytes = typeof whole === 'string' ? encodeUtf8(whole) : whole;
    return fromParts([bytes], headers, watcher);
  }
  if (isBlob(body)) return fromParts([body], headers, watcher);
  if (isFormData(body)) {
    const { boundary, parts } = toMultipart(body);
    const ownType = headers.get('content-type')?.replace(/;\s*boundary=(?:"[^"]*"|[^;]*)/i, '') ?? '';
    const isOtherMultipart = /^multipart\/(?!form-data)/i.test(ownType);
    headers.set('content-type', `${isOtherMultipart ? ownType : 'multipart/form-data'}; boundary=${boundary}`);
    return fromParts(parts, headers, watcher);
  }
  if (isPackageForm(body)) return toWireBody(unpackForm(body, headers), remake, headers, watcher);
  if (body instanceof FormStream) unpackForm(body.form, headers);
  if (isStream(body)) return watched(openStream(body, remake), headers, watcher);
  if (remake !== undefined)
    throw new ConfigError('A body function must return text, bytes, a Blob, a form or a stream');
  throw notEncoded(body, headers.get('content-type'));
}

function impliedType(body: unknown): string {
  if (typeof body === 'string') return 'text/plain; charset=utf-8';
  if (isSearchParams(body)) return 'application/x-www-form-urlencoded';
  return isBlob(body) ? body.type : '';
}

function notEncoded(body: unknown, type: string | null): ConfigError {
  const objection = objectionTo(Object(body));
  if (objection !== undefined) return new ConfigError(`The body is ${objection.join('; ')}`);
  const codec = type === null || /json/i.test(type) ? 'json() or another codec' : 'a codec for that type';
  const error = new ConfigError(
    `No layer encodes this body as ${type ?? 'application/json'}. Add ${codec} to the stack, or use \`form\``,
  );
  if (type === null) errorsForNoType.add(error);
  return error;
}

/** Whether an error says that no layer encoded a value which had no `content-type`. */
export function isForNoType(error: unknown): boolean {
  return errorsForNoType.has(error as object);
}

function openStream(stream: BodySource, remake: (() => unknown) | undefined): OpenSource {
  if (spentStreams.has(stream)) {
    throw new ConfigError(
      'This stream has been sent already. To send a body again, pass a function that makes it afresh',
    );
  }
  holdErrors(stream);
  return async () => {
    const source = spentStreams.has(stream) && remake !== undefined ? await reopen(stream, remake) : stream;
    if (spentStreams.has(source)) throw new Error('a stream cannot be read twice');
    spentStreams.add(source);
    return source;
  };
}

/** The headers are those of `first`, so a form made afresh takes its boundary. */
async function reopen(first: BodySource, remake: () => unknown): Promise<BodySource> {
  const made = await remake();
  if (!(first instanceof FormStream && isPackageForm(made))) return made as BodySource;
  const form = unpackForm(made);
  if (!(form instanceof FormStream)) throw new Error('the body function made another kind of form');
  form.boundary = first.boundary;
  return form;
}

/** A Node stream that fails before it is read would crash the process. Reading it later throws the same error. */
export function holdErrors(stream: BodySource): void {
  (stream as { once?: (event: string, listener: () => void) => void }).once?.('error', () => {});
}

/** Frees what a stream holds, such as a file, once nobody is going to read it. */
export function releaseStream(stream: BodySource): void {
  const source = stream as { destroy?: () => void; locked?: boolean; cancel?: () => Promise<void> | undefined };
  if (source.destroy !== undefined) source.destroy();
  else if (source.locked === false) source.cancel?.()?.catch(() => {});
}

function fromParts(parts: readonly Part[], headers: HttpHeaders, watcher: UploadWatcher): KnownBody {
  const length = lengthOf(parts);
  if (length !== undefined) headers.set('content-length', String(length));
  const onSent = (): void => watcher.onUpload(length ?? 0, length);
  return Object.assign(
    watched(() => inSteps(parts), headers, watcher),
    { parts, onSent },
  );
}

function watched(open: OpenSource, headers: HttpHeaders, watcher: UploadWatcher): AsyncIterable<Uint8Array> {
  const total = declaredLength(headers);
  return {
    async *[Symbol.asyncIterator]() {
      let sent = 0;
      try {
        watcher.onSourceWait();
        for await (const piece of await open()) {
          const chunk = toChunk(piece);
          sent += chunk.length;
          watcher.onUpload(sent, total);
          if (chunk.length > 0) yield chunk;
          watcher.onSourceWait();
        }
        watcher.onUpload(sent, total);
      } catch (cause) {
        const error = new RequestBodyError(`The request's body failed: ${reasonOf(cause)}`, { cause });
        watcher.cancel(error);
        throw error;
      }
    },
  };
}

function toChunk(piece: unknown): Uint8Array {
  if (typeof piece === 'string') return encodeUtf8(piece);
  if (isBytes(piece)) return toBytes(piece);
  throw new TypeError('a stream must yield text or bytes');
}

async function* inSteps(parts: readonly Part[]): AsyncGenerator<Uint8Array> {
  for (const part of parts) {
    for await (const bytes of isBlob(part) ? readBlob(part) : [part]) {
      for (let at = 0; at < bytes.length; at += PROGRESS_STEP) yield bytes.subarray(at, at + PROGRESS_STEP);
    }
  }
}

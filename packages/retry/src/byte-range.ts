import { type HttpResponse, parseHttpDate } from '@scallion/core';

/** Which bytes of a file a response holds. `end` is one past the last. Both it and `size` are infinite where unknown. */
interface Span {
  readonly start: number;
  readonly end: number;
  readonly size: number;
}

/** A download that can be resumed: its bytes, and the header that names the file's version. */
export interface Download extends Span {
  readonly validator: string;
  readonly version: string;
}

/** A file could have changed twice within its `last-modified`, unless that was well before `date` (RFC 9110, 8.8.2.2). */
const SETTLED_MS = 60_000;
const OPEN_ENDED: Span = { start: 0, end: Number.POSITIVE_INFINITY, size: Number.POSITIVE_INFINITY };

/** The download that a response begins, if it has a strong validator and its bytes can be counted. */
export function downloadOf(response: HttpResponse): Download | undefined {
  const { headers } = response;
  const validator = headers.has('etag') ? 'etag' : 'last-modified';
  const version = headers.get(validator) ?? '';
  const isStrong =
    validator === 'etag'
      ? /^"[^"]*"$/.test(version)
      : Number(parseHttpDate(headers.get('date') ?? '')) - Number(parseHttpDate(version)) >= SETTLED_MS;
  // Only an etag tells a file from its compressed form.
  const span = spanOf(response) ?? (validator === 'etag' && isOpenEnded(response) && OPEN_ENDED);
  return isStrong && span ? { ...span, validator, version } : undefined;
}

/** The bytes of `response`, if they continue `download` at `offset`. Otherwise, why they do not. */
export function spanOfPart(response: HttpResponse, download: Download, offset: number): Span | string {
  if (response.headers.get(download.validator) !== download.version) return `its ${download.validator} has changed`;
  if (response.status !== 206) return 'the server ignored the range';
  const span = spanOf(response);
  const fits =
    span?.start === offset && (isUnsized(download) || span.size === download.size) && span.end <= download.end;
  return fits ? span : 'the server sent another range, or a compressed one';
}

export function isUnsized({ size }: Span): boolean {
  return size === OPEN_ENDED.size;
}

/** Whether it is a whole body, as sent, whose framing and not a length tells its end from a cut. */
function isOpenEnded({ status, headers, connection, isDecompressed }: HttpResponse): boolean {
  const isFramed = headers.get('transfer-encoding') === 'chunked' || connection?.protocol === 'h2';
  const isAsSent = isDecompressed === false && !headers.has('content-encoding');
  return status === 200 && isFramed && isAsSent && !headers.has('content-length');
}

/** An adapter that decompresses drops `content-length`, so a whole body without one may have been compressed. */
function spanOf({ status, headers }: HttpResponse): Span | undefined {
  if (!/^(identity)?$/i.test(headers.get('content-encoding') ?? '')) return undefined;
  const length = headers.get('content-length');
  if (status === 200) return Number(length) > 0 ? { start: 0, end: Number(length), size: Number(length) } : undefined;
  const range = /^bytes (\d+)-(\d+)\/(\d+)$/i.exec(headers.get('content-range') ?? '');
  if (status !== 206 || range === null) return undefined;
  const [start, end, size] = [Number(range[1]), Number(range[2]) + 1, Number(range[3])];
  const isSound = start < end && end <= size && (length === null || Number(length) === end - start);
  return isSound ? { start, end, size } : undefined;
}

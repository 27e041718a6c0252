import { encodeUtf8, joinBytes } from '../message/bytes.js';
import { detectEncoding, isEnoughToDetect } from '../message/detect-encoding.js';
import { readContentType } from '../message/media-type.js';
import type { HttpResponse } from '../message/message.js';
import { createReader, type PieceReader } from '../message/text.js';

const LF = 0x0a;
const CR = 0x0d;

/**
 * A response's stream in UTF-8, whatever it came in, for a format that starts with an ASCII character.
 * UTF-8 passes unchecked. In any other encoding, the lines before malformed bytes are given, and then what `malformed`
 * makes of the fault is thrown.
 */
export async function* readUtf8(
  response: HttpResponse,
  malformed: (fault: Error) => Error,
): AsyncGenerator<Uint8Array, void, undefined> {
  const { charset } = readContentType(response.headers.get('content-type'));
  let held: Uint8Array | undefined = new Uint8Array();
  let read: PieceReader | undefined;

  function begin(start: Uint8Array): void {
    const encoding = detectEncoding(start, charset, true);
    if (encoding.name !== 'utf-8') read = createReader(encoding, true, response);
    held = undefined;
  }

  function* convert(pieces: Iterable<Uint8Array | undefined>, reader: PieceReader): Generator<Uint8Array> {
    try {
      for (const piece of pieces) yield encodeUtf8(reader(piece));
    } catch (fault) {
      throw fault instanceof TypeError ? malformed(fault) : fault;
    }
  }

  for await (let chunk of response.stream) {
    if (held !== undefined) {
      held = chunk = held.length === 0 ? chunk : joinBytes([held, chunk], held.length + chunk.length);
      if (!isEnoughToDetect(chunk)) continue;
      begin(chunk);
    }
    if (read === undefined) yield chunk;
    else yield* convert(cutAfterLines(chunk), read);
  }
  const rest = held ?? new Uint8Array();
  if (held !== undefined) begin(rest);
  if (read !== undefined) yield* convert([...cutAfterLines(rest), undefined], read);
  else if (rest.length > 0) yield rest;
}

/** A decoder gives nothing of a piece that it refuses, so no piece goes past a line's ending and the zeros that widen it. */
function* cutAfterLines(bytes: Uint8Array): Generator<Uint8Array> {
  let start = 0;
  // The chunk before may have ended within an ending.
  let isInEnding = true;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index];
    if (byte === 0) continue;
    if (isInEnding && index > start) {
      yield bytes.subarray(start, index);
      start = index;
    }
    isInEnding = byte === LF || byte === CR;
  }
  yield bytes.subarray(start);
}

import { Fault, pastLimit } from '../fault.js';
import type { Limits } from '../limits.js';
import { isUtf8 } from '../platform.js';
import type { Feed, Parsing } from './feed.js';

export const CONTAINER_MAGIC = Buffer.from('Obj\x01', 'latin1');
export const SYNC_BYTES = 16;

export interface Header {
  readonly schema: string;
  readonly codec: string;
  readonly sync: Buffer;
}

export interface Block {
  readonly count: number;
  readonly data: Buffer;
}

const HEADER = 'its header';
const BLOCK = 'a block, or has trailing bytes';

export function* parseHeader(feed: Feed, { maxHeaderBytes }: Limits): Parsing<Header> {
  for (const expected of CONTAINER_MAGIC) {
    const [byte] = yield* feed.bytes(1, HEADER);
    if (byte !== expected) throw new Fault('the body is not an Avro container: it does not start with the magic "Obj"');
  }
  function* entry(): Parsing<Buffer> {
    const length = yield* feed.long(HEADER);
    if (length < 0) throw new Fault("the container's header has a negative length");
    if (feed.taken + length > maxHeaderBytes)
      throw pastLimit("the container's header", 'maxHeaderBytes', maxHeaderBytes);
    return yield* feed.bytes(length, HEADER);
  }

  let schema: Buffer | undefined;
  let codec = 'null';
  for (let count = yield* feed.long(HEADER); count !== 0; count = yield* feed.long(HEADER)) {
    if (count < 0) yield* feed.long(HEADER);
    for (let index = Math.abs(count); index > 0; index--) {
      const key = (yield* entry()).toString();
      const value = yield* entry();
      if (key === 'avro.schema') schema = value;
      if (key === 'avro.codec') codec = value.toString();
    }
  }
  const sync = Buffer.from(yield* feed.bytes(SYNC_BYTES, HEADER));
  if (schema === undefined) throw new Fault("the container's header has no schema");
  if (!isUtf8(schema)) throw new Fault("the container's schema is not valid UTF-8");
  return { schema: schema.toString(), codec, sync };
}

/** The next block, or `undefined` at the end of the file. `maxBytes` bounds what is gathered for it. */
export function* parseBlock(feed: Feed, sync: Buffer, maxBytes: number): Parsing<Block | undefined> {
  if (!(yield* feed.hasMore())) return undefined;
  const count = yield* feed.long(BLOCK);
  const size = yield* feed.long(BLOCK);
  if (count < 0 || size < 0)
    throw new Fault('a block has a negative count or size, or the container has trailing bytes');
  if (size > maxBytes) throw pastLimit("a block's size", 'maxDecompressedBytes', maxBytes);
  const data = yield* feed.bytes(size, BLOCK);
  if (!sync.equals(yield* feed.bytes(SYNC_BYTES, BLOCK))) throw new Fault('a block ends in a wrong sync marker');
  return { count, data };
}

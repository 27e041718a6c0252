// Node's gunzip is not used on streams: it fails on a line end after the data, and stops in silence at a zero byte.
import { codedError } from '../network-error.js';
import type { ByteReader } from './byte-reader.js';
import { zlib } from './zlib.js';

const MAGIC_AND_METHOD = 0x1f8b08;
const HAS_CHECKSUM = 2;
const HAS_EXTRA = 4;
const HAS_NAME = 8;
const HAS_COMMENT = 16;
const RESERVED = 0xe0;

/** Decompresses one member (RFC 1952), and leaves what follows it unread. */
export async function* readGzipMember(input: ByteReader): AsyncGenerator<Uint8Array> {
  await skipHeader(input);
  let checksum = 0;
  let length = 0;
  for await (const chunk of inflate(input)) {
    checksum = zlib().crc32(chunk, checksum);
    length += chunk.length;
    yield chunk;
  }
  const trailer = await input.exactly(8);
  if (trailer.readUInt32LE(0) !== checksum) throw corrupt('incorrect data check');
  if (trailer.readUInt32LE(4) !== length % 2 ** 32) throw corrupt('incorrect length check');
}

async function skipHeader(input: ByteReader): Promise<void> {
  if ((await input.exactly(3)).readUIntBE(0, 3) !== MAGIC_AND_METHOD) throw corrupt('incorrect header check');
  const flags = (await input.exactly(7)).readUInt8(0);
  if (flags & RESERVED) throw corrupt('unknown header flags set');
  if (flags & HAS_EXTRA) await input.exactly((await input.exactly(2)).readUInt16LE(0));
  for (const text of [HAS_NAME, HAS_COMMENT]) {
    if (!(flags & text)) continue;
    await input.skipTo((byte) => byte === 0);
    await input.exactly(1);
  }
  if (flags & HAS_CHECKSUM) await input.exactly(2);
}

/** zlib shows where its data ends by taking less than it is given, which the member's trailer makes sure of. */
async function* inflate(input: ByteReader): AsyncGenerator<Uint8Array> {
  const engine = zlib().createInflateRaw();
  let given = 0;
  let last: Uint8Array = new Uint8Array();
  let failure: unknown;
  async function feed(): Promise<void> {
    while (engine.bytesWritten === given && !engine.destroyed) {
      last = await input.some();
      given += last.length;
      await new Promise((resolve) => engine.write(last, resolve));
    }
  }
  feed().catch((error: unknown) => {
    failure = error;
    // Not `destroy`, which would drop the output that is yet to be read.
    engine.push(null);
  });
  yield* engine;
  if (failure !== undefined) throw failure;
  input.unread(last.subarray(last.length - (given - engine.bytesWritten)));
}

function corrupt(message: string): Error {
  return codedError('Z_DATA_ERROR', message);
}

// Node's decoder stops in silence after one frame, and on Node 22 takes part of a frame for the whole.
import type { ByteReader } from './byte-reader.js';

const MAGIC = 0xfd2fb528;
/** Without its last four bits, which may be anything. */
const SKIPPABLE_MAGIC = 0x184d2a5;
const SINGLE_SEGMENT = 0x20;
const HAS_CHECKSUM = 4;
const ONE_BYTE_REPEATED = 1;

/** The bytes of one frame (RFC 8878), still compressed. It throws where the input ends before the frame does. */
export async function* zstdFrame(input: ByteReader): AsyncGenerator<Uint8Array> {
  const start = await input.exactly(5);
  const descriptor = start.readUInt8(4);
  if (start.readUInt32LE(0) !== MAGIC) throw new Error('unknown frame descriptor');
  yield Buffer.concat([start, await input.exactly(restOfHeader(descriptor))]);
  for (let isLast = false; !isLast; ) {
    const header = await input.exactly(3);
    const fields = header.readUIntLE(0, 3);
    isLast = (fields & 1) === 1;
    yield header;
    yield* input.pieces(((fields >> 1) & 3) === ONE_BYTE_REPEATED ? 1 : fields >> 3);
  }
  if (descriptor & HAS_CHECKSUM) yield* input.pieces(4);
}

/** Drops the next frame if it holds only metadata, and says whether it did. */
export async function skipZstdMetadata(input: ByteReader): Promise<boolean> {
  const [first = 0] = (await input.peek()) ?? [];
  if (first >> 4 !== (SKIPPABLE_MAGIC & 0xf)) return false;
  const header = await input.exactly(8);
  if (header.readUInt32LE(0) >>> 4 !== SKIPPABLE_MAGIC) throw new Error('unknown frame descriptor');
  for (let left = header.readUInt32LE(4); left > 0; ) left -= (await input.some(left)).length;
  return true;
}

/** The length of the window descriptor, the dictionary's id and the content's size. */
function restOfHeader(descriptor: number): number {
  const sizeFlag = descriptor >> 6;
  const window = descriptor & SINGLE_SEGMENT ? 0 : 1;
  const dictionary = (1 << (descriptor & 3)) >> 1;
  return window + dictionary + (sizeFlag === 0 ? 1 - window : 1 << sizeFlag);
}

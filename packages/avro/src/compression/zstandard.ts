import { Decompress } from 'fzstd';
import { Sink } from '../binary/sink.js';
import { Fault, LimitFault } from '../fault.js';
import { nativeUnzstd as native } from '../platform.js';
import { xxh64 } from './xxh64.js';
import { BLOCK_BYTES, type Frame, framesOf, MAGIC } from './zstandard-frames.js';

/** fzstd moves its whole window for each block. This allows 128 MiB at the 8 MiB window of level 19. */
const MAX_MOVED_BYTES = 2 ** 34;

export function unzstd(data: Buffer, limit: number): Buffer | undefined {
  const output = new Sink();
  for (const frame of framesOf(data)) {
    const room = limit - output.length;
    if ((frame.contentSize ?? 0) > room) return undefined;
    const content = native ? native(frame.whole, { maxOutputLength: Math.max(room, 1) }) : withFzstd(frame, room);
    if (content === undefined || content.length > room) return undefined;
    if (content.length !== (frame.contentSize ?? content.length))
      throw new Error('it is not of the length that it states');
    if (frame.whole.length === data.length) return content;
    output.fixed(content);
  }
  return output.written;
}

function withFzstd({ blocks, blockCount, windowSize, checksum }: Frame, limit: number): Buffer | undefined {
  // fzstd allocates the window that a header claims, so it gets a header with no more than the output can use.
  const useful = Math.max(BLOCK_BYTES, Math.min(windowSize, blockCount * BLOCK_BYTES, limit));
  if (useful * blockCount > MAX_MOVED_BYTES)
    throw new LimitFault('a zstandard frame has too many blocks for its window');
  const header = Buffer.alloc(6);
  header.writeUInt32LE(MAGIC);
  header[5] = (Math.ceil(Math.log2(useful)) - 10) << 3;

  const output = new Sink();
  const full = Symbol('full');
  try {
    new Decompress((chunk) => {
      if (output.length + chunk.length > limit) throw full;
      output.fixed(chunk);
    }).push(Buffer.concat([header, blocks]), true);
  } catch (error) {
    if (error === full) return undefined;
    throw error;
  }
  if (checksum !== undefined && checksum !== Number(xxh64(output.written) & 0xffffffffn))
    throw new Fault('a zstandard block has a wrong checksum');
  return output.written;
}

export const MAGIC = 0xfd2fb528;
/** The most that one block of a frame gives. */
export const BLOCK_BYTES = 128 * 1024;

const SKIPPABLE = 0x184d2a5;
const RUN = 1;

/** What a frame's headers say of it (RFC 8878, section 3.1). */
export interface Frame {
  readonly whole: Buffer;
  readonly blocks: Buffer;
  readonly blockCount: number;
  readonly windowSize: number;
  readonly contentSize: number | undefined;
  readonly checksum: number | undefined;
}

/** Splits zstandard data into frames, without decompressing anything. */
export function* framesOf(data: Buffer): Generator<Frame> {
  let position = 0;
  const skip = (length: number): number => {
    position += length;
    if (position > data.length) throw new Error('it is truncated');
    return position - length;
  };
  const number = (length: number): number =>
    data.subarray(skip(length), position).reduceRight((sum, byte) => sum * 256 + byte, 0);

  while (position < data.length) {
    const start = position;
    const magic = number(4);
    if (magic >>> 4 === SKIPPABLE) {
      skip(number(4));
      continue;
    }
    const flags = number(1);
    if (magic !== MAGIC || flags & 0x08) throw new Error('a frame has a wrong header');
    const isOneSegment = (flags & 0x20) !== 0;
    const window = isOneSegment ? 0 : number(1);
    if (number((1 << (flags & 3)) >> 1) !== 0) throw new Error('it needs a dictionary');
    const width = flags >> 6 === 0 ? Number(isOneSegment) : 1 << (flags >> 6);
    const contentSize = width === 0 ? undefined : number(width) + (width === 2 ? 256 : 0);
    const windowSize = isOneSegment ? (contentSize as number) : 2 ** (10 + (window >> 3)) * (1 + (window & 7) / 8);

    const firstBlock = position;
    let blockCount = 0;
    for (let header = 0; (header & 1) === 0; blockCount++) {
      header = number(3);
      if (header >> 3 > BLOCK_BYTES) throw new Error('a frame has a block that is too long');
      skip(((header >> 1) & 3) === RUN ? 1 : header >> 3);
    }
    const blocks = data.subarray(firstBlock, position);
    const checksum = flags & 0x04 ? number(4) : undefined;
    yield { whole: data.subarray(start, position), blocks, blockCount, windowSize, contentSize, checksum };
  }
}

import snappy from 'snappyjs';
import { asBuffer } from '../binary/cursor.js';
import { Fault } from '../fault.js';
import { crc32 } from '../platform.js';

/** A block is raw snappy, and then the CRC-32 of what that holds. */
export function unsnappy(block: Buffer, limit: number): Buffer | undefined {
  if (block.length < 5) throw new Error('it is truncated');
  const data = block.subarray(0, -4);
  let length = 0;
  let position = 0;
  for (let byte = 0x80; byte >= 0x80 && position < 5; position++) {
    byte = data.readUInt8(position);
    length += (byte & 0x7f) * 128 ** position;
  }
  if (length > limit) return undefined;
  if (measure(data, position) !== length) throw new Error('it is not of the length that it states');
  const output = asBuffer(snappy.uncompress(data, length));
  if (crc32(output) !== block.readUInt32BE(data.length)) throw new Fault('a snappy block has a wrong CRC-32 checksum');
  return output;
}

/** Adds up the elements first: snappyjs allocates what is claimed, and loops for ever on a literal of 2 GiB. */
function measure(data: Buffer, start: number): number {
  let length = 0;
  let position = start;
  while (position < data.length) {
    const tag = data[position++] as number;
    const kind = tag & 3;
    const size = (tag >> 2) + 1;
    if (kind === 0) {
      const extra = Math.max(size - 60, 0);
      const literal = extra === 0 ? size : data.readUIntLE(position, extra) + 1;
      length += literal;
      position += extra + literal;
    } else {
      length += kind === 1 ? ((tag >> 2) & 7) + 4 : size;
      position += kind === 3 ? 4 : kind;
    }
  }
  if (position > data.length) throw new Error('it is truncated');
  return length;
}

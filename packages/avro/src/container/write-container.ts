import { unexpected } from '../binary/scalars.js';
import { Sink } from '../binary/sink.js';
import { Writer } from '../binary/writer.js';
import { sha256 } from '../platform.js';
import type { Schema } from '../schema/schema.js';
import { CONTAINER_MAGIC, SYNC_BYTES } from './layout.js';

const BLOCK_BYTES = 64 * 1024;

/** An uncompressed container of the records. */
export function writeContainer(records: unknown, schema: Schema, maxDepth: number): Buffer {
  if (!Array.isArray(records)) throw unexpected("an array of the container's records", records);
  const writer = new Writer(maxDepth);
  const blocks: { count: number; start: number; end: number }[] = [];
  for (const [index, record] of records.entries()) {
    let block = blocks.at(-1);
    if (block === undefined || block.end - block.start >= BLOCK_BYTES) {
      block = { count: 0, start: writer.sink.length, end: 0 };
      blocks.push(block);
    }
    writer.writeAt(index, schema.shape, record);
    block.count++;
    block.end = writer.sink.length;
  }
  const data = writer.sink.written;
  // A hash is as unlikely to occur in the data as random bytes are, and keeps equal requests equal.
  const sync = sha256(data).subarray(0, SYNC_BYTES);

  const file = new Sink();
  file.fixed(CONTAINER_MAGIC);
  file.long(2);
  for (const text of ['avro.schema', schema.text, 'avro.codec', 'null']) file.string(text);
  file.long(0);
  file.fixed(sync);
  for (const { count, start, end } of blocks) {
    file.long(count);
    file.bytes(data.subarray(start, end));
    file.fixed(sync);
  }
  return file.written;
}

// avsc's BlockDecoder ends without an error on a truncated file, and has no limit on what a block expands to.
import { COST, Cursor } from '../binary/cursor.js';
import type { Reader } from '../binary/reader.js';
import { decompressorFor } from '../compression/decompress.js';
import { describe, Fault, pastLimit, within } from '../fault.js';
import type { Limits } from '../limits.js';
import { type Schema, schemaFromText } from '../schema/schema.js';
import { Feed, type Parsing } from './feed.js';
import { type Block, parseBlock, parseHeader } from './layout.js';

/** What reading takes from the settings. */
export interface Reading {
  readonly readerSchema: Schema | undefined;
  readonly limits: Limits;
}

type Chunks = Iterator<Uint8Array> | AsyncIterator<Uint8Array>;

/** All the records of a buffered container, which share one allowance. */
export async function readContainer(bytes: Buffer, reading: Reading): Promise<unknown[]> {
  const records: unknown[] = [];
  const cursor = new Cursor(reading.limits);
  for await (const { count, data, reader } of blocksOf([bytes].values(), reading, false)) {
    cursor.moveTo(data);
    cursor.expectItems(count, reader.isEmpty);
    cursor.spend(COST.slot * count);
    readInto(records, count, reader, cursor);
    cursor.expectEnd("a block's records");
  }
  return records;
}

/** For each block, its records, which are decoded as they are asked for. */
export async function* streamContainer(chunks: Chunks, reading: Reading): AsyncGenerator<Iterable<unknown>> {
  let index = 0;
  function* recordsOf({ count, data }: Block, reader: Reader): Generator<unknown> {
    const cursor = new Cursor(reading.limits, data);
    cursor.expectItems(count, reader.isEmpty);
    for (const end = index + count; index < end; index++) {
      cursor.memory = 0;
      yield readRecord(index, reader, cursor);
    }
    cursor.expectEnd("a block's records");
  }
  for await (const block of blocksOf(chunks, reading, true)) yield recordsOf(block, block.reader);
}

function readInto(records: unknown[], count: number, reader: Reader, cursor: Cursor): void {
  for (let left = count; left > 0; left--) records.push(readRecord(records.length, reader, cursor));
}

function readRecord(index: number, reader: Reader, cursor: Cursor): unknown {
  try {
    return reader.read(cursor);
  } catch (error) {
    throw within(error, index);
  }
}

async function* blocksOf(
  chunks: Chunks,
  { readerSchema, limits }: Reading,
  isStreamed: boolean,
): AsyncGenerator<Block & { reader: Reader }> {
  const feed = new Feed();
  async function run<Result>(parsing: Parsing<Result>): Promise<Result> {
    let step = parsing.next();
    for (; !step.done; step = parsing.next()) feed.supply((await chunks.next()).value);
    return step.value;
  }

  const { schema, codec, sync } = await run(parseHeader(feed, limits));
  const decompress = decompressorFor(codec);
  const reader = writerSchema(schema).readerFor(readerSchema);
  const limit = limits.maxDecompressedBytes;
  // A buffered block is in memory already, and a false size there is a truncation.
  const maxBlockBytes = isStreamed ? limit : Number.POSITIVE_INFINITY;
  let room = limit;
  for (;;) {
    const block = await run(parseBlock(feed, sync, maxBlockBytes));
    if (block === undefined) return;
    const data = await decompress(block.data, room);
    if (data === undefined) throw pastLimit('the decompressed size', 'maxDecompressedBytes', limit);
    if (!isStreamed) room -= data.length;
    yield { count: block.count, data, reader };
  }
}

function writerSchema(text: string): Schema {
  try {
    return schemaFromText(text);
  } catch (cause) {
    throw new Fault(`the container's schema is invalid: ${describe(cause)}`, { cause });
  }
}

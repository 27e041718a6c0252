import { Sink } from '../binary/sink.js';
import { Fault } from '../fault.js';

/** Small, since what one piece expands to is thrown away where it passes the limit. */
const XZ_PIECE = 1024;

// Only with a `catch` in sight does esbuild let an optional package be missing.
const rethrow = (error: unknown): Promise<never> => Promise.reject(error);
const loadBzip = onFirstUse('bzip2', 'seek-bzip', () => import('seek-bzip').catch(rethrow));
const loadXz = onFirstUse('xz', 'xz-decompress', () => import('xz-decompress').catch(rethrow));

/** Both packages are CommonJS, whose exports an import gives as `default`, unless a loader has unwrapped them. */
function onFirstUse<Exports>(
  codec: string,
  name: string,
  load: () => Promise<{ default: Exports }>,
): () => Promise<Exports> {
  let loaded: Exports | undefined;
  return async () => {
    try {
      loaded ??= await load().then((module) => module.default ?? (module as Exports));
      return loaded as Exports;
    } catch (cause) {
      throw new Fault(`the codec ${codec} needs the optional package ${name}. Run: npm install ${name}`, { cause });
    }
  };
}

export async function bunzip2(data: Buffer, limit: number): Promise<Buffer | undefined> {
  const bzip = await loadBzip();
  const output = new Sink();
  const full = Symbol('full');
  let position = 0;
  // Given a buffer, seek-bzip reads zeros past its end, and takes the end of any block for that of the stream.
  const readByte = (): number => {
    if (position >= data.length) throw new Error('it is truncated');
    return data[position++] as number;
  };
  const read = (into: Buffer, offset: number, length: number): number => {
    for (let index = 0; index < length; index++) into[offset + index] = readByte();
    return length;
  };
  const writeByte = (byte: number): void => {
    if (output.length >= limit) throw full;
    output.byte(byte);
  };
  try {
    while (position < data.length) bzip.decode({ readByte, read }, { writeByte });
  } catch (error) {
    if (error === full) return undefined;
    throw error;
  }
  return output.written;
}

export async function unxz(data: Buffer, limit: number): Promise<Buffer | undefined> {
  const { XzReadableStream } = await loadXz();
  if (data.toString('latin1', Math.max(data.length - 2, 0)) !== 'YZ') throw new Error('it does not end in a footer');
  const output = new Sink();
  let position = 0;
  let isFull = false;
  const input = new ReadableStream<Uint8Array>(
    {
      pull(controller) {
        if (isFull) throw new Error('The output is full');
        if (position >= data.length) return controller.close();
        controller.enqueue(data.subarray(position, position + XZ_PIECE));
        position += XZ_PIECE;
      },
    },
    { highWaterMark: 0 },
  );
  try {
    // It is stopped through its input, because cancelling it near its end releases its process-wide lock twice.
    for await (const chunk of new XzReadableStream(input)) {
      isFull ||= output.length + chunk.length > limit;
      if (!isFull) output.fixed(chunk);
    }
  } catch (error) {
    if (!isFull) throw error;
  }
  return isFull ? undefined : output.written;
}

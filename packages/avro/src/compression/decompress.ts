import { clip, describe, Fault } from '../fault.js';
import { inflate, MAX_BUFFER_BYTES } from '../platform.js';
import { bunzip2, unxz } from './optional-codecs.js';
import { unsnappy } from './snappy.js';
import { unzstd } from './zstandard.js';

/** Gives `undefined` as soon as it is clear that the output is longer than `limit`. */
export type Decompress = (data: Buffer, limit: number) => Buffer | undefined | Promise<Buffer | undefined>;

const CODECS = new Map<string, Decompress>([
  ['null', (data) => data],
  ['deflate', inflate],
  ['snappy', unsnappy],
  ['zstandard', unzstd],
  ['bzip2', bunzip2],
  ['xz', unxz],
]);

export function decompressorFor(codec: string): Decompress {
  const decompress = CODECS.get(codec);
  if (decompress === undefined) throw new Fault(`the container has the unknown codec "${clip(codec, 40)}"`);
  return async (data, limit) => {
    try {
      const output = await decompress(data, Math.min(limit, MAX_BUFFER_BYTES));
      return output !== undefined && output.length <= limit ? output : undefined;
    } catch (cause) {
      if (cause instanceof Fault) throw cause;
      if ((cause as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
      throw new Fault(`a block's ${codec} data is corrupt: ${describe(cause)}`, { cause });
    }
  };
}

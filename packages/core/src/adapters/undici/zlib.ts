import type { Transform } from 'node:stream';

type Zlib = typeof import('node:zlib') & { createZstdDecompress(): Transform };

let loaded: Zlib | undefined;

/** `node:zlib`, which loads with the first compressed response. */
export function zlib(): Zlib {
  loaded ??= process.getBuiltinModule('node:zlib') as Zlib;
  return loaded;
}

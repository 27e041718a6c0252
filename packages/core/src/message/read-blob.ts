interface FileReader {
  result: ArrayBuffer;
  error: unknown;
  onload: () => void;
  onerror: () => void;
  readAsArrayBuffer(blob: Blob): void;
}

/** The bytes of a `Blob` of any make. jsdom's have no `stream`, and only lately `arrayBuffer`. */
export async function* readBlob(blob: Blob): AsyncGenerator<Uint8Array> {
  if (typeof blob.stream === 'function') yield* readChunks(blob.stream());
  else yield new Uint8Array(await (typeof blob.arrayBuffer === 'function' ? blob.arrayBuffer() : readAsFile(blob)));
}

/** Safari's streams cannot be iterated. */
export function readChunks(stream: ReadableStream<Uint8Array>): AsyncIterable<Uint8Array> {
  return typeof stream[Symbol.asyncIterator] === 'function' ? stream : readByReader(stream);
}

async function* readByReader(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}

function readAsFile(blob: Blob): Promise<ArrayBuffer> {
  return new Promise((resolve, reject) => {
    const reader = new (globalThis as unknown as { FileReader: new () => FileReader }).FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}

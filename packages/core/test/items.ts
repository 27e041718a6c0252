import { createClient, createResponse } from '@scallion/core';

/** Everything that an iterator gives, and the error that ends it, if any. */
export async function drain<Item>(iterable: AsyncIterable<Item>) {
  const items: Item[] = [];
  try {
    for await (const item of iterable) items.push(item);
    return { items };
  } catch (error) {
    return { items, error };
  }
}

/** Cuts `content` into chunks of these sizes, in turn and over again. */
export function cut(content: string | Uint8Array, sizes: readonly number[]) {
  const bytes = Buffer.from(content);
  const chunks: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; start += chunks.at(-1)?.length ?? 0) {
    chunks.push(new Uint8Array(bytes.subarray(start, start + (sizes[chunks.length % sizes.length] ?? bytes.length))));
  }
  return chunks;
}

/** A client whose answers come in exactly these chunks, which a socket would not keep apart. */
export function answering(chunks: Iterable<string | Uint8Array>, type: string) {
  async function* body() {
    yield* chunks;
  }
  return createClient({
    baseUrl: 'http://stream.test',
    adapter: async () => createResponse({ headers: { 'content-type': type }, body: body() }),
  });
}

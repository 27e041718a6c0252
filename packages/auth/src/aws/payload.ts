import { type AdapterCall, type AdapterRequest, ConfigError } from '@scallion/core';
import { hashOf, isS3 } from './signature.js';

const MOST_BUFFERED_MIB = 64;

/** What stands for the body in a signature. Where a stream has to be read for it, its bytes take its place. */
export async function payloadHashOf(request: AdapterRequest, service: string, call: AdapterCall): Promise<string> {
  const given = request.headers.get('x-amz-content-sha256');
  if (given !== null) return given;
  const { body = '' } = request;
  if (typeof body === 'string' || !(Symbol.asyncIterator in body)) return hashOf(body);
  if (isS3(service)) return 'UNSIGNED-PAYLOAD';

  let bytes = new Uint8Array();
  let length = 0;
  for await (const chunk of body) {
    call.signal.throwIfAborted();
    const end = length + chunk.length;
    if (end > MOST_BUFFERED_MIB * 2 ** 20) {
      const what = `awsSigV4() reads at most ${MOST_BUFFERED_MIB} MiB of a stream to sign it`;
      throw new ConfigError(`${what}. Pass bytes, or their hash as \`x-amz-content-sha256\``, { request });
    }
    if (end > bytes.length) bytes = grown(bytes, Math.max(end, 2 * bytes.length));
    // Copied at once, since a source may fill the same buffer again.
    bytes.set(chunk, length);
    length = end;
  }
  request.body = bytes.subarray(0, length);
  return hashOf(bytes.subarray(0, length));
}

function grown(bytes: Uint8Array, size: number): Uint8Array<ArrayBuffer> {
  const larger = new Uint8Array(size);
  larger.set(bytes);
  return larger;
}

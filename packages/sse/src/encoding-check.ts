import { createResponse, DecodeError, type HttpResponse } from '@scallion/core';

const CHARSET = /;\s*charset\s*=\s*"?([\w.:-]{1,40})/i;
/** NUL, and the bytes of a UTF-16 byte-order mark. */
const WIDE_BYTES = [0x00, 0xfe, 0xff];

/**
 * An event stream is UTF-8 whatever its label, and some frameworks do mislabel it. So a stream is refused only where its
 * bytes show another encoding, which would give garbled events or none.
 */
export class EncodingCheck {
  readonly #response: HttpResponse;
  readonly #otherCharset: string | undefined;
  #bytesSeen = 0;
  #isGarbled = false;

  constructor(response: HttpResponse) {
    const charset = CHARSET.exec(response.headers.get('content-type') ?? '')?.[1];
    this.#response = response;
    this.#otherCharset = /^utf-?8$/i.test(charset ?? '') ? undefined : charset;
  }

  checkStart(chunk: Uint8Array): void {
    if (this.#bytesSeen >= 2) return;
    const start = chunk.subarray(0, 2 - this.#bytesSeen);
    this.#bytesSeen += start.length;
    if (start.some((byte) => WIDE_BYTES.includes(byte))) throw this.#refusal('The stream starts like UTF-16');
  }

  /** It does not throw, since the last line of a response may be cut within a character. */
  noteField(line: Uint8Array, value: string): void {
    if (this.#otherCharset === undefined || !value.includes('\ufffd')) return;
    try {
      // A response can decode where there is no global `TextDecoder`.
      createResponse({ status: 200, body: line }).text({ fatal: true });
    } catch {
      this.#isGarbled = true;
    }
  }

  checkEvent(ordinal: number): void {
    if (this.#isGarbled) throw this.#refusal(`Event ${ordinal} is in ${this.#otherCharset}`);
  }

  #refusal(what: string): DecodeError {
    return new DecodeError(`${what}, but server-sent events must be UTF-8`, { response: this.#response });
  }
}

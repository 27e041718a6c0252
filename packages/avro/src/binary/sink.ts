/** Writes Avro's primitives to a buffer that grows. It does not check them. */
export class Sink {
  length = 0;
  #bytes = Buffer.alloc(256);

  get written(): Buffer {
    return this.#bytes.subarray(0, this.length);
  }

  byte(byte: number): void {
    const at = this.#reserve(1);
    this.#bytes[at] = byte;
  }

  long(value: number | bigint): void {
    if (typeof value === 'number' && Math.abs(value) < 2 ** 52) {
      let rest = value < 0 ? -2 * value - 1 : 2 * value;
      for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) this.byte((rest % 0x80) | 0x80);
      this.byte(rest);
    } else {
      const exact = BigInt(value);
      let rest = (exact << 1n) ^ (exact >> 63n);
      for (; rest >= 0x80n; rest >>= 7n) this.byte(Number(rest & 0x7fn) | 0x80);
      this.byte(Number(rest));
    }
  }

  float(value: number): void {
    const at = this.#reserve(4);
    this.#bytes.writeFloatLE(value, at);
  }

  double(value: number): void {
    const at = this.#reserve(8);
    this.#bytes.writeDoubleLE(value, at);
  }

  fixed(bytes: Uint8Array): void {
    const at = this.#reserve(bytes.length);
    this.#bytes.set(bytes, at);
  }

  bytes(bytes: Uint8Array): void {
    this.long(bytes.length);
    this.fixed(bytes);
  }

  string(text: string): void {
    const length = Buffer.byteLength(text);
    this.long(length);
    const at = this.#reserve(length);
    this.#bytes.write(text, at, length);
  }

  #reserve(length: number): number {
    const at = this.length;
    if (at + length > this.#bytes.length) {
      const larger = Buffer.alloc(Math.max(at + length, 2 * this.#bytes.length));
      this.#bytes.copy(larger, 0, 0, at);
      this.#bytes = larger;
    }
    this.length += length;
    return at;
  }
}

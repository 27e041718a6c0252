const REPLACEMENT = 0xfffd;
const MARK = 0xfeff;

/** No `TextDecoder` has UTF-32, and neither has the library for the other encodings. */
export class Utf32Decoder {
  readonly #isLittleEndian: boolean;
  readonly #isFatal: boolean;
  #isAtStart = true;
  #unit = 0;
  #unitBytes = 0;

  constructor(isLittleEndian: boolean, isFatal: boolean) {
    this.#isLittleEndian = isLittleEndian;
    this.#isFatal = isFatal;
  }

  decode(bytes: Uint8Array = new Uint8Array(), options?: { stream?: boolean }): string {
    let text = '';
    for (const byte of bytes) {
      this.#unit = this.#isLittleEndian ? this.#unit + byte * 256 ** this.#unitBytes : this.#unit * 256 + byte;
      if (++this.#unitBytes === 4) text += this.#take();
    }
    return options?.stream || this.#unitBytes === 0 ? text : text + this.#take();
  }

  #take(): string {
    const unit = this.#unit;
    const isValid = this.#unitBytes === 4 && unit <= 0x10ffff && (unit < 0xd800 || unit > 0xdfff);
    const isMark = this.#isAtStart && unit === MARK;
    this.#isAtStart = false;
    this.#unit = 0;
    this.#unitBytes = 0;
    if (!isValid && this.#isFatal) throw new TypeError('The bytes are not valid UTF-32');
    return isValid && isMark ? '' : String.fromCodePoint(isValid ? unit : REPLACEMENT);
  }
}

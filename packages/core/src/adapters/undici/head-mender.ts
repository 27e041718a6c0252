import type { Socket } from 'node:net';
import { type Parser, parserOf } from './parser.js';

// From Node 22 on, to `import` this module loads Node's own undici, which installs a global dispatcher.
const { maxHeaderSize } = process.getBuiltinModule('node:http');

const LF = 0x0a;
const CR = 0x0d;
const COLON = 0x3a;
const LOWER_CASE = 0x20;
const VERSION = Buffer.from('HTTP/1.');
const STATUS_AT = 'HTTP/1.1 '.length;
const LENGTH_LINE = /^content-length:(.*)\r\n/gim;
/** An unassigned 1xx status, under which a 100 gets past undici. */
const CONTINUE_ALIAS = 199;

/**
 * Mends two things in a response's head before undici's parser, which has no setting for them, ends the connection:
 * `100 Continue`, and a `content-length` that comes twice alike. It reads no byte of a body.
 */
export class HeadMender {
  readonly socket: Socket;
  #isHeadNext = false;
  /** The start of a head whose end has not come. */
  #held: Buffer | undefined;
  #aliases = 0;

  constructor(socket: Socket) {
    this.socket = socket;
    const push = socket.push.bind(socket);
    let parser: Parser | undefined;
    socket.push = (chunk: Buffer | null, encoding) => {
      if (!this.#isHeadNext || chunk === null) return push(chunk, encoding);
      const mended = this.#mend(this.#held === undefined ? chunk : Buffer.concat([this.#held, chunk]));
      if (mended.length === 0) return true;
      parser ??= parserOf(socket);
      if (parser?.paused !== false || socket.readableLength > 0 || socket.destroyed) return push(mended);
      // Most responses are one chunk, and its way through the stream's buffer would cost 5% of the call.
      parser.execute(mended);
      return true;
    };
  }

  /** To be called as a request is written. */
  expectHead(): void {
    this.#isHeadNext = true;
  }

  /** The status that the server sent, for one that undici reports. */
  trueStatus(status: number): number {
    if (status !== CONTINUE_ALIAS || this.#aliases === 0) return status;
    this.#aliases--;
    return 100;
  }

  /** Returns what the parser may have now. */
  #mend(bytes: Buffer): Buffer {
    this.#held = undefined;
    let start = 0;
    for (;;) {
      while (bytes[start] === CR || bytes[start] === LF) start++;
      let lengths = 0;
      let line = nextLine(bytes, start);
      for (; line < bytes.length && !isBlank(bytes, line); line = nextLine(bytes, line)) {
        if (mayBeLength(bytes, line)) lengths++;
      }
      if (line >= bytes.length) return this.#holdFrom(bytes, start);
      if (bytes[start + STATUS_AT] !== 0x31) {
        this.#isHeadNext = false;
        return lengths > 1 ? withOneLength(bytes, line) : bytes;
      }
      if (bytes.toString('latin1', start + STATUS_AT, start + STATUS_AT + 3) === '100') {
        bytes.write(String(CONTINUE_ALIAS), start + STATUS_AT, 'latin1');
        this.#aliases++;
      }
      start = line;
    }
  }

  /** What is no head, or too long for one, is for the parser to refuse at once. */
  #holdFrom(bytes: Buffer, start: number): Buffer {
    const part = bytes.subarray(start);
    this.#isHeadNext = part.length <= maxHeaderSize && VERSION.every((byte, at) => (part[at] ?? byte) === byte);
    if (!this.#isHeadNext) return bytes;
    this.#held = part;
    return bytes.subarray(0, start);
  }
}

function nextLine(bytes: Buffer, from: number): number {
  const { length } = bytes;
  let at = from;
  // Every second byte is enough to find CRLF, and a blank line. The parser refuses a line that ends otherwise.
  while (at < length && (bytes[at] as number) > CR) at += 2;
  if (at > from) at--;
  while (at < length && bytes[at] !== LF) at++;
  return at + 1;
}

function isBlank(bytes: Buffer, line: number): boolean {
  return bytes[line] === LF || (bytes[line] === CR && bytes[line + 1] === LF);
}

/** Fourteen letters from `c` to `h`, which is near enough to spare other heads a closer look. */
function mayBeLength(bytes: Buffer, line: number): boolean {
  if (((bytes[line] as number) | LOWER_CASE) !== 0x63 || line + 14 >= bytes.length) return false;
  return bytes[line + 14] === COLON && ((bytes[line + 13] as number) | LOWER_CASE) === 0x68;
}

/** Lengths that differ stay, and the parser refuses them. */
function withOneLength(bytes: Buffer, headEnd: number): Buffer {
  const seen = new Set<string>();
  const head = bytes.toString('latin1', 0, headEnd).replace(LENGTH_LINE, (line, value: string) => {
    const isRepeat = seen.has(value.trim());
    seen.add(value.trim());
    return isRepeat ? '' : line;
  });
  return Buffer.concat([Buffer.from(head, 'latin1'), bytes.subarray(headEnd)]);
}

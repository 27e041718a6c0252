import type { Socket } from 'node:net';

interface Parser {
  statusCode: number;
  contentLength: string;
  createError(...details: unknown[]): Error;
}

/** undici blames the body's length for any fault in a head that has a `content-length`, and has no setting for that. */
export function keepParserFaults(socket: Socket): void {
  const key = Object.getOwnPropertySymbols(socket).find(({ description }) => description === 'parser');
  const parser: Parser | null | undefined = key && Reflect.get(socket, key);
  if (parser) parser.createError = createError;
}

function createError(this: Parser, ...details: unknown[]): Error {
  if (!this.statusCode) this.contentLength = '';
  return (Object.getPrototypeOf(this) as Parser).createError.apply(this, details);
}

import { HttpError } from '@scallion/core';
import { quote } from './quote.js';

export const NO_SUCH_SUBJECT = 40401;
export const NO_SUCH_VERSION = 40402;

const MEANINGS: Readonly<Record<number, string>> = {
  [NO_SUCH_SUBJECT]: 'no such subject',
  [NO_SUCH_VERSION]: 'no such version',
  40403: 'no such schema',
  42202: 'an invalid version',
  42208: 'an invalid subject',
  50001: "a failure of the registry's store",
};

/** The registry refused a lookup, and gave one of its error codes. The `cause` is the plain error of that status. */
export class SchemaRegistryError extends HttpError {
  static override readonly brand: string = 'SchemaRegistryError';
  /** The `error_code` of the answer, such as 40403 for an unknown id. */
  readonly errorCode: number;

  constructor(what: string, details: { cause: HttpError; errorCode: number; said?: string | undefined }) {
    const { cause, errorCode, said } = details;
    const reason = [MEANINGS[errorCode], `error ${errorCode}`, said && quote(said)].filter(Boolean).join(', ');
    super(cause.response, `${what}: ${reason}`);
    this.errorCode = errorCode;
    Object.defineProperty(this, 'cause', { value: cause, writable: true, configurable: true });
  }
}

import { isError, ScallionError } from '@scallion/core';

/** A cache's store failed, was too slow, or held a value that cannot be read. Events carry it; no call fails with it. */
export class StoreError extends ScallionError {
  static override readonly brand: string = 'StoreError';
  override readonly code: string = 'STORE';
}

export function storeError(what: string, cause: unknown): StoreError {
  return new StoreError(`${what}: ${isError(cause) ? cause.message : 'no reason was given'}`, { cause });
}

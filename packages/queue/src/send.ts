import {
  type Client,
  ConfigError,
  type RequestOptions,
  type SafeResult,
  ScallionError,
  type UrlInput,
} from '@scallion/core';
import { CallbackError } from './callback-error.js';

export type AnyClient = Client<unknown>;
export type AnyRequest = RequestOptions<unknown, UrlInput>;

export function checkClient(client: AnyClient): void {
  if (typeof client?.request !== 'function' || typeof client.with !== 'function') {
    throw new ConfigError('A queue takes a client first, as in add(client, { url })');
  }
}

/** Unlike `safe`, it makes a result of a bad option or a bug too, since one failure must not stop the rest. */
export async function send(client: AnyClient, request: AnyRequest): Promise<SafeResult> {
  try {
    return { ok: true, response: await client.request(request) };
  } catch (cause) {
    const error = cause instanceof ScallionError ? cause : new CallbackError('A layer or callback threw', { cause });
    return { ok: false, error };
  }
}

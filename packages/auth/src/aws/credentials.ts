import type { HttpResponse } from '@scallion/core';
import { readInstant, VISIBLE_ASCII } from '../token.js';
import { TokenFailure } from '../token-error.js';

/** An AWS access key, as the AWS SDK's providers return it. */
export interface AwsCredentials {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string | undefined;
  /** A date, or milliseconds on the clock of `Date.now()`. Default: none, and they are kept until AWS refuses them. */
  readonly expiration?: Date | number | undefined;
}

export type AwsProvider = () => AwsCredentials | PromiseLike<AwsCredentials>;

/** Checked credentials. */
export interface AccessKey extends AwsCredentials {
  readonly expiresAt: number;
}

/** A request needs time to arrive, so a key is not used up to its last moment. */
const MARGIN_MS = 30_000;
const KEY_IS_DEAD = /ExpiredToken|InvalidAccessKeyId|InvalidClientTokenId|UnrecognizedClient/;

/** Says what is wrong with credentials, without quoting them. */
export function findFault(credentials: unknown): string | undefined {
  const { accessKeyId, secretAccessKey, sessionToken } = Object(credentials);
  const fields = { accessKeyId, secretAccessKey, ...(sessionToken && { sessionToken }) };
  const [name] = Object.entries(fields).find(([, text]) => typeof text !== 'string' || !VISIBLE_ASCII.test(text)) ?? [];
  return name && `\`${name}\` must be a string of visible ASCII, with no space or line break`;
}

export async function askForKey(provider: AwsProvider): Promise<AccessKey> {
  let credentials: AwsCredentials;
  try {
    credentials = await provider();
  } catch (cause) {
    throw new TokenFailure('`credentials` threw', { reason: 'failed', cause });
  }
  const fault = findFault(credentials);
  if (fault !== undefined) throw new TokenFailure(fault, { reason: 'invalid' });
  const { accessKeyId, secretAccessKey, sessionToken, expiration } = credentials;
  const end = readInstant(expiration, 'expiration');
  const margin = Math.min(MARGIN_MS, Math.max(0, end - Date.now()) / 4);
  return { accessKeyId, secretAccessKey, sessionToken, expiresAt: end - margin };
}

/** Whether AWS refused the key itself, and not what it was used for. */
export function refusesKey(response: HttpResponse): boolean {
  if (!response.isClientError) return false;
  const start = response.isStreamed ? '' : String.fromCharCode(...response.bytes.subarray(0, 1024));
  return KEY_IS_DEAD.test(`${response.headers.get('x-amzn-errortype')} ${start}`);
}

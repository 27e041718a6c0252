import type { ClientAssertionSettings } from './settings.js';
import { VISIBLE_ASCII } from './token.js';
import { TokenFailure } from './token-error.js';

export const JWT_BEARER = 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer';

/** Gets an assertion and checks it. No message quotes it. */
export async function askForAssertion(
  source: ClientAssertionSettings['clientAssertion'],
  signal: AbortSignal,
): Promise<string> {
  let made: unknown;
  try {
    made = await source({ signal });
  } catch (cause) {
    throw new TokenFailure('`clientAssertion` threw', { reason: 'failed', cause });
  }
  // One that is read from a file ends in a line break.
  const assertion = typeof made === 'string' ? made.trim() : '';
  if (VISIBLE_ASCII.test(assertion)) return assertion;
  throw new TokenFailure('`clientAssertion` must return a JWT, as a string', { reason: 'invalid' });
}

import { randomUUID } from 'node:crypto';
import { type SigningSettings, signing } from '@acme/request-signing';
import { before } from '@scallion/core';
import { standard } from '@scallion/standard';

export { SignatureError, type SigningSettings } from '@acme/request-signing';

// It holds no state, so every stack can have the same one.
const requestId = before('requestId', ({ headers }) => {
  if (!headers.has('x-request-id')) headers.set('x-request-id', randomUUID());
});

/**
 * Acme's stack: `requestId`, `errorMapping`, `json`, `retry`, `circuitBreaker` and `signing`.
 * It is a function so that each caller gets circuits and a retry budget of its own.
 */
export function acme(key: SigningSettings) {
  return standard({ retry: { limit: 1 }, circuitBreaker: { failureThreshold: 4 } })
    .insertBefore('errorMapping', requestId)
    .use(signing(key));
}

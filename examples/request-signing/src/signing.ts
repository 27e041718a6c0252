import { ConfigError, createResponse, defineMiddleware, type Layer, parseSettings } from '@scallion/core';
import { z } from 'zod';
import { SignatureError } from './signature-error.js';
import { isSignatureOf, signRequest } from './signatures.js';

/** Carries the signature both ways. It differs on every request, so list it in a cache's `ignoreHeaders`. */
export const SIGNATURE_HEADER = 'x-signature';

/** What `signing` takes. */
export interface SigningSettings {
  /** Tells the service which secret to use: letters, digits, `_`, `.` and `-`. */
  keyId: string;
  /** Shared with the service, and at least 32 characters long. */
  secret: string;
}

/** What a client or a call may pass under `signing`. */
export interface SigningOptions {
  /** Lets a call stream its response, which then cannot be checked. Default: `false`. */
  uncheckedStream?: boolean | undefined;
}

const Settings = z.strictObject({ keyId: z.string().regex(/^[\w.-]+$/), secret: z.string().min(32) });
const Options = z.strictObject({ uncheckedStream: z.boolean().default(false) });

/**
 * Signs each request with an HMAC, and throws a `SignatureError` unless the service has signed its answer to it.
 *
 * @example
 * const stack = standard().use(signing({ keyId: 'billing', secret }));
 */
export function signing(settings: SigningSettings): Layer<'signing', SigningOptions> {
  const { keyId, secret } = parseSettings('signing()', Settings, settings);

  return defineMiddleware({
    name: 'signing',
    options: Options,
    inside: [
      // They encode the body, or read a response that must be checked first.
      ...['codec', 'errorMapping', 'cache', 'httpCache', 'dedupe'],
      // They repeat or delay a request, which then needs a fresh signature.
      ...['retry', 'hedge', 'bearer', 'limit', 'redirects'],
    ],

    // This runs before any cache looks, so one key's entries never answer another key, or an unsigned call.
    onCall: (ctx) => ctx.request.headers.set('x-signature-key', keyId),

    async handle(ctx, next, { uncheckedStream }) {
      const { request } = ctx;
      if (ctx.options.stream && !uncheckedStream) {
        throw new ConfigError('signing() cannot check a streamed response. Pass `signing: { uncheckedStream: true }`');
      }
      const signature = signRequest(secret, request);
      request.headers.set(SIGNATURE_HEADER, signature);

      await next();

      const { response } = ctx;
      if (response.isStreamed && uncheckedStream) return;
      const given = response.headers.get(SIGNATURE_HEADER);
      if (given !== null && isSignatureOf(response, given, secret, signature)) return;

      // Outer layers can read `ctx.response` even after a throw, so leave them nothing of it but its status.
      ctx.response = createResponse({ status: response.status });
      // A gateway has no key, and its 503 must still count for retries and circuits.
      if (given === null && response.isServerError) return;
      throw new SignatureError(`The ${response.status} response has ${given === null ? 'no' : 'a wrong'} signature`);
    },
  });
}

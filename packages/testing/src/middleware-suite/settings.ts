import { type HttpHeaders, isFunction, lazySchema, type SharedOptions } from '@scallion/core';
import * as z from 'zod';
import type { RecordedRequest } from '../recorded-request.js';

/** What the suite's service is about to answer. It may be changed. */
export interface SuiteReply {
  status: number;
  readonly headers: HttpHeaders;
  /** JSON text that differs from caller to caller. Keep what replaces it just as distinct. */
  body: string | Uint8Array;
}

/** What `middlewareSuite` takes, for a layer that needs something of the call or the service. */
export interface MiddlewareSuiteSettings {
  /**
   * Options of the suite's client: core's, and the layer's under its name. Default base URL: `https://service.test`. It
   * cannot have `adapter`, `signal` or `timeout`.
   */
  client?: Omit<SharedOptions, 'adapter' | 'signal' | 'timeout'> & Record<string, unknown>;
  /** The body of the suite's writes, such as a value for a codec. Default: JSON text. */
  body?: unknown;
  /** Changes each reply before it is sent, for example to sign it. */
  amendReply?: (reply: SuiteReply, request: RecordedRequest) => unknown;
  /** The layer answers an error status with another. One that throws an `HttpError` needs no flag. Default: `false`. */
  mapsStatuses?: boolean;
  /** The layer answers by itself where the service fails or hangs, as a fallback does. Default: `false`. */
  answersFailures?: boolean;
  /** The layer refuses streamed bodies, or has to read them whole. Default: `false`. */
  needsWholeBodies?: boolean;
}

export const Settings = lazySchema(
  () =>
    z.strictObject({
      client: z.record(z.string(), z.unknown()).optional(),
      body: z.unknown().optional(),
      amendReply: z.custom(isFunction, 'expected a function').optional(),
      mapsStatuses: z.boolean().optional(),
      answersFailures: z.boolean().optional(),
      needsWholeBodies: z.boolean().optional(),
    }),
  () => ({}),
);

import { lazySchema } from '@scallion/core';
import * as z from 'zod';
import type { LogTarget } from './log-writer.js';

/** What a call or a client may pass under the layer's name. Each replaces the layer's own setting. */
export interface LoggerOptions {
  /** Adds the headers of requests and responses, redacted. Default: `false`. */
  verbose?: boolean;
  /**
   * Adds the bodies of requests and responses, truncated, with secret JSON and form fields hidden. Default: `false`.
   *
   * Secrets in XML, HTML's `<input>` and `<meta>`, and `name: value` text are hidden too. Streams stay unread, and
   * binary data shows as a size.
   */
  bodies?: boolean;
  /** How many characters of a body are shown. Default: 1,000. */
  maxBodyLength?: number;
}

/** What `logger` takes. */
export interface LoggerSettings<Name extends string = 'logger'> extends LoggerOptions {
  /** Where records go: `console`, a logger of pino or winston, or any object with `info`. Default: `console`. */
  logger?: LogTarget;
  /** The layer's name, and its key in the options of a call. Default: `'logger'`. */
  name?: Name;
}

const DEFAULTS = { verbose: false, bodies: false, maxBodyLength: 1000, name: 'logger' };

const bodyLength = () => z.int().positive();

export const loggerOptions = lazySchema(
  () =>
    z.strictObject({
      verbose: z.boolean().optional(),
      bodies: z.boolean().optional(),
      maxBodyLength: bodyLength().optional(),
    }),
  () => ({}),
);

/** The zod schema of `LoggerSettings`, for a preset that checks or describes its own. */
export const loggerSettings = lazySchema(
  () =>
    z.strictObject({
      logger: z
        .custom<LogTarget>(
          (value) => typeof Object(value).info === 'function',
          'expected an object with an info method',
        )
        .optional()
        .describe('Where records go: console (the default), a logger of pino or winston, or any object with info.'),
      verbose: z.boolean().default(DEFAULTS.verbose).describe('Adds the headers of requests and responses, redacted.'),
      bodies: z
        .boolean()
        .default(DEFAULTS.bodies)
        .describe('Adds the bodies of requests and responses, truncated, with secret JSON and form fields hidden.'),
      maxBodyLength: bodyLength().default(DEFAULTS.maxBodyLength).describe('How many characters of a body are shown.'),
      name: z
        .string()
        .min(1)
        .default(DEFAULTS.name)
        .describe("The layer's name, and its key in the options of a call."),
    }),
  () => ({ ...DEFAULTS }),
);

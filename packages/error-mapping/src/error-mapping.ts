import {
  ConfigError,
  type Context,
  defineMiddleware,
  HttpError,
  type HttpResponse,
  isFunction,
  type Layer,
  lazySchema,
  parseSettings,
} from '@scallion/core';
import * as z from 'zod';
import { errorClassFor } from './error-class.js';

type ErrorMap = (response: HttpResponse) => HttpError | undefined | Promise<HttpError | undefined>;

/** What a call or a client may pass under the layer's name. Each replaces the layer's own setting. */
export interface ErrorMappingOptions {
  /**
   * Statuses that resolve instead of throwing. A call with a `schema` still throws their usual error. Default: none.
   */
  allow?: readonly number[];
  /**
   * Makes your own error for a failed response, whose body is decoded. `undefined` picks the built-in class. It may be
   * async, and anything but an `HttpError` is a `ConfigError`. Inside `redirects()` it is also called for redirects
   * that are then followed.
   */
  map?: ErrorMap;
}

/** What `errorMapping` takes. */
export interface ErrorMappingSettings<Name extends string = 'errorMapping'> extends ErrorMappingOptions {
  /** The layer's name, and its key in the options of a call. Default: `'errorMapping'`. */
  name?: Name;
}

const NOT_MODIFIED = 304;

const DEFAULTS = { name: 'errorMapping' };

const Options = lazySchema(
  () =>
    z.strictObject({
      allow: z
        .array(z.int().min(100).max(999))
        .readonly()
        .optional()
        .describe('Statuses that resolve instead of throwing.'),
      map: z.custom<ErrorMap>(isFunction, 'expected a function').optional(),
    }),
  () => ({}),
);

/** The zod schema of `ErrorMappingSettings`, for presets that check or publish their settings. */
export const errorMappingSettings = lazySchema(
  () => Options.extend({ name: z.string().min(1).default(DEFAULTS.name) }),
  () => ({ ...DEFAULTS }),
);

/**
 * Throws a subclass of `HttpError` for every status but 2xx, 304 and those in `allow`.
 *
 * @example
 * errorMapping({ allow: [404], map: (response) => (response.status === 402 ? new QuotaError(response) : undefined) });
 */
export function errorMapping<const Name extends string = 'errorMapping'>(
  settings: ErrorMappingSettings<Name> = {},
): Layer<NoInfer<Name>, ErrorMappingOptions> {
  const { name, ...own } = parseSettings('errorMapping()', errorMappingSettings, settings);

  const judged = new WeakSet<HttpResponse>();

  function isFailure({ ok, status }: HttpResponse, { allow = own.allow }: ErrorMappingOptions): boolean {
    return !ok && status !== NOT_MODIFIED && !allow?.includes(status);
  }

  async function fail(ctx: Context, { map = own.map }: ErrorMappingOptions): Promise<never> {
    const { response } = ctx;
    judged.add(response);
    // Decoding now makes the error the same whichever side of this layer the codecs are on.
    await ctx.decode();
    const mapped = await map?.(response);
    if (mapped === undefined) throw new (errorClassFor(response.status))(response, explainRedirect(ctx, name));
    if (mapped instanceof HttpError) throw mapped;
    throw new ConfigError(`The \`map\` of ${name}() must return an HttpError or undefined`, {
      response,
      cause: mapped,
    });
  }

  return defineMiddleware({
    name: name as Name,
    kinds: ['errorMapping'],
    options: Options,
    after: (ctx, { outcome, options }) =>
      outcome.ok && isFailure(outcome.response, options) ? fail(ctx, options) : undefined,
    // A cache outside this layer may answer with a stored 404, which must fail as the first one did.
    onAnswer(ctx, options) {
      const { response } = ctx;
      const isUnseen = response.source !== 'network' && isFailure(response, options);
      // A schema fits 2xx alone. An allowed status fails only here, since an outer layer may have answered it with a 2xx.
      const isUnfit = !response.ok && ctx.options.schema !== undefined && response.status !== NOT_MODIFIED;
      return (isUnseen || isUnfit) && !judged.has(response) ? fail(ctx, options) : undefined;
    },
  });
}

/** Whoever turns redirects off may expect the 3xx back. */
function explainRedirect({ response, options }: Context, name: string): string | undefined {
  const { status, statusText } = response;
  if (options.redirects > 0 || options.schema !== undefined || status < 300 || status >= 400) return undefined;
  const head = `HTTP ${status} ${statusText.slice(0, 100).replace(/\p{Cc}/gu, ' ')}`.trimEnd();
  return `${head}. Redirects are off; to get this response back, pass \`${name}: { allow: [${status}] }\``;
}

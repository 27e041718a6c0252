import {
  type CallOptions,
  type Client,
  ConfigError,
  isFunction,
  isStandardSchema,
  lazySchema,
  parseSettings,
} from '@scallion/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import * as z from 'zod';
import type { Endpoint } from './endpoint.js';
import type { Handlers } from './handlers.js';

export type AnyClient = Client<unknown>;
export type AnyOptions = CallOptions<unknown>;

/** A row of the table, checked and ready to be called. */
export interface ReadyEndpoint extends Omit<Endpoint, 'options' | keyof Handlers>, Handlers {
  /** How errors name it. */
  readonly label: string;
  readonly method: string;
  /** Has the endpoint's options as its defaults, so that core merges them, once. */
  readonly client: AnyClient;
  /** The options that a client cannot hold. */
  readonly streaming: Pick<AnyOptions, 'stream' | 'onBody'>;
  readonly secrets: readonly string[] | undefined;
}

const HTTP_TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
/** The options of a client that a call to another origin goes without. */
const KEPT_AT_HOME = ['auth', 'headers', 'query', 'tls'] as const;

export const aFunction = <Type>(): z.ZodOptional<z.ZodType<Type>> =>
  z.custom<Type>(isFunction, 'expected a function').optional();
const aSchema = () =>
  z.custom<StandardSchemaV1>(isStandardSchema, 'expected a Standard Schema, such as one of zod').optional();
const notHere = () => z.never('is not an option that an endpoint can set for its calls').optional();

const handlerFields = () => ({
  onSuccess: aFunction<Handlers['onSuccess']>(),
  onFailure: aFunction<Handlers['onFailure']>(),
});

const Shared = lazySchema(() => z.strictObject(handlerFields()));

const Row = lazySchema(() =>
  z.strictObject({
    method: z.string().regex(HTTP_TOKEN, 'expected an HTTP method, such as GET').toUpperCase().default('GET'),
    url: z.string(),
    params: aSchema(),
    query: aSchema(),
    body: aSchema(),
    response: aSchema(),
    // Core checks the rest.
    options: z
      .looseObject({ params: notHere(), body: notHere(), form: notHere(), schema: notHere(), linkedFrom: notHere() })
      .optional(),
    ...handlerFields(),
  }),
);

export function isObject(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function readHandlers(handlers: unknown): Handlers {
  return parseSettings('defineService()', Shared, handlers);
}

export function readEndpoint(parent: AnyClient, name: string, row: unknown, shared: Handlers): ReadyEndpoint {
  const label = `the endpoint ${JSON.stringify(name)}`;
  const {
    options = {},
    onSuccess = shared.onSuccess,
    onFailure = shared.onFailure,
    ...fields
  } = parseSettings(label, Row, row);
  const { stream, onBody, ...defaults } = options as AnyOptions;
  try {
    const client = parent.with(defaults);
    const streaming = { stream, onBody };
    const { baseUrl, secrets } = client.defaults;
    // A dry run, in which core checks the template. The sample may not be on the real call's host.
    const sample = { ...streaming, params: sampleParams(fields.url), schema: fields.response, sameOrigin: false };
    const { origin } = client.url(fields.url, sample);
    if (baseUrl !== undefined && origin !== new URL(baseUrl).origin) refuseOptionsAbroad(defaults);
    return { ...fields, onSuccess, onFailure, label, client, streaming, secrets };
  } catch (error) {
    throw error instanceof ConfigError ? new ConfigError(`Bad settings for ${label}: ${error.message}`) : error;
  }
}

/** A value for each variable that suits its place, even in a host or a port. */
function sampleParams(template: string): Record<string, string> {
  const expressions = [...template.matchAll(/(:?)\{([+#./;?&]?)([^{}]*)\}/g)];
  return Object.fromEntries(
    expressions.flatMap(([, colon, operator, variables = '']) => {
      const value = operator === '+' ? '/x' : colon === ':' ? '1' : 'x';
      return variables.split(',').map((variable) => [variable.replace(/[:*].*/, ''), value]);
    }),
  );
}

function refuseOptionsAbroad(defaults: AnyOptions): void {
  const lost = KEPT_AT_HOME.find((name) => defaults[name] !== undefined);
  if (lost === undefined) return;
  throw new ConfigError(
    `\`options.${lost}\` would not reach a URL outside the base URL's origin. Define it on a client for that origin`,
  );
}

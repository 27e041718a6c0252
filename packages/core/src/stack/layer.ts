import type { StandardSchemaV1 } from '@standard-schema/spec';
import { z } from 'zod';
import { ConfigError } from '../errors/errors.js';
import { parseSettings } from '../errors/parse-settings.js';
import type { Context, Next } from './context.js';
import { isCoreOption } from './core-option-names.js';

/** A plain layer: it acts on the request, awaits `next()`, and acts on the response. */
export type Middleware = (ctx: Context, next: Next) => Promise<void>;

/** A named layer. `Options` is what calls and clients may pass under its name. */
export interface Layer<Name extends string = string, Options = unknown> {
  readonly name: Name;
  readonly kinds: readonly string[];
  readonly outside: readonly string[];
  readonly inside: readonly string[];
  readonly options: StandardSchemaV1<Options, unknown> | undefined;
  readonly handle: (ctx: Context, next: Next, options: never) => Promise<void>;
  readonly onCall: ((ctx: Context, options: never) => void) | undefined;
  readonly onAnswer: ((ctx: Context, options: never) => Promise<void> | undefined) | undefined;
}

export type InputOf<Schema> = Schema extends StandardSchemaV1 ? StandardSchemaV1.InferInput<Schema> : never;

/** A call that passes nothing gets what the schema makes of `undefined` or `{}`, so that its defaults apply. */
export type OptionsFor<Schema> = Schema extends StandardSchemaV1
  ? Record<never, never> extends StandardSchemaV1.InferInput<Schema>
    ? StandardSchemaV1.InferOutput<Schema>
    : StandardSchemaV1.InferOutput<Schema> | undefined
  : undefined;

/** What `defineMiddleware` takes. */
export interface LayerDefinition<Name extends string, Schema extends StandardSchemaV1 | undefined> {
  /** Unique in a stack, and the layer's key in the options of a call or a client. */
  name: Name;
  /** More names that other layers' order rules know this one by, whatever it is called in a stack. */
  kinds?: readonly string[];
  /** The layers that this one must wrap, where they are present. */
  outside?: readonly string[];
  /** The layers that must wrap this one, where they are present. */
  inside?: readonly string[];
  /** A synchronous Standard Schema for the layer's options. A call's are merged over its client's, key by key. */
  options?: Schema;
  /** Runs once per call, before any layer, even where an outer layer then answers or runs this one twice. */
  onCall?: (ctx: Context, options: OptionsFor<Schema>) => void;
  /** Runs once the stack has answered, even where an outer layer such as a cache did. What it throws fails the call. */
  onAnswer?: (ctx: Context, options: OptionsFor<Schema>) => Promise<void> | undefined;
  handle: (ctx: Context, next: Next, options: OptionsFor<Schema>) => Promise<void>;
}

export const aFunction = z.custom<never>((value) => typeof value === 'function', 'expected a function');
export const aSchema = z.custom<StandardSchemaV1>(
  (value) => typeof (value as Partial<StandardSchemaV1> | null)?.['~standard']?.validate === 'function',
  'expected a Standard Schema, such as one from zod or valibot',
);
const names = z.array(z.string()).default([]);
const Definition = z.strictObject({
  name: z.string().min(1),
  kinds: names,
  outside: names,
  inside: names,
  options: aSchema.optional(),
  onCall: aFunction.optional(),
  onAnswer: aFunction.optional(),
  handle: aFunction,
});

/**
 * Makes a named layer, with order rules and typed options.
 *
 * @example
 * const tenant = defineMiddleware({
 *   name: 'tenant',
 *   options: z.object({ id: z.string().default('public') }),
 *   async handle(ctx, next, { id }) {
 *     ctx.request.headers.set('x-tenant', id);
 *     await next();
 *   },
 * });
 */
export function defineMiddleware<const Name extends string, Schema extends StandardSchemaV1 | undefined = undefined>(
  definition: LayerDefinition<Name, Schema>,
): Layer<Name, InputOf<Schema>> {
  const { name, options, onCall, onAnswer, ...rest } = parseSettings('defineMiddleware()', Definition, definition);
  if (isCoreOption(name) && name !== 'redirects') {
    throw new ConfigError(`A layer cannot be named "${name}", which is an option of every call`);
  }
  return Object.freeze({ ...rest, name, options, onCall, onAnswer }) as unknown as Layer<Name, InputOf<Schema>>;
}

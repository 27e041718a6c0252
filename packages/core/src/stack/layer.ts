import type { StandardSchemaV1 } from '@standard-schema/spec';
import { aFunction, aSchema, aString, listOf, settingsOf, someText } from '../errors/checks.js';
import { ConfigError } from '../errors/errors.js';
import { parseSettings } from '../errors/parse-settings.js';
import type { Outcome } from '../message/outcome.js';
import type { Context, Next } from './context.js';
import { isCoreOption } from './option-table.js';

/** A plain layer: it acts on the request, awaits `next()`, and acts on the response. */
export type Middleware = (ctx: Context, next: Next) => Promise<void>;

/** A named layer. `Options` is what calls and clients may pass under its name. */
export interface Layer<Name extends string = string, Options = unknown> {
  readonly name: Name;
  readonly kinds: readonly string[];
  readonly outside: readonly string[];
  readonly inside: readonly string[];
  readonly options: StandardSchemaV1<Options, unknown> | undefined;
  readonly handle: ((ctx: Context, next: Next, options: never) => Promise<void>) | undefined;
  readonly before: ((ctx: Context, options: never) => unknown) | undefined;
  readonly after: ((ctx: Context, passage: Passage<never, never>) => unknown) | undefined;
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

/** What a layer's `after` is told of the way through the inner layers. */
export interface Passage<Options = unknown, Kept = unknown> {
  readonly outcome: Outcome;
  readonly options: Options;
  /** What `before` returned. */
  readonly kept: Kept;
  /** Runs the inner layers again, on a fork. */
  readonly next: Next;
}

// biome-ignore lint/suspicious/noConfusingVoidType: a function without a `return` must fit
type Replacement = Outcome | undefined | void;

/** What `defineMiddleware` takes: `handle`, or else `before`, `after` or both. */
export interface LayerDefinition<Name extends string, Schema extends StandardSchemaV1 | undefined, Kept = unknown> {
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
  handle?: (ctx: Context, next: Next, options: OptionsFor<Schema>) => Promise<void>;
  /**
   * The first half of a layer that seldom has to wait, and costs a promise only when it returns one. The inner layers run
   * next, on the fork that it returns if it returns one.
   */
  before?: (ctx: Context, options: OptionsFor<Schema>) => Kept | Promise<Kept>;
  /** The second half, which runs on failures too. The outcome goes on outward, unless this throws or returns another. */
  after?: (ctx: Context, passage: Passage<OptionsFor<Schema>, NoInfer<Kept>>) => Replacement | Promise<Replacement>;
}

const names = listOf(aString);
const Definition = settingsOf<LayerDefinition<string, StandardSchemaV1>>(
  {
    name: someText,
    kinds: names,
    outside: names,
    inside: names,
    options: aSchema,
    onCall: aFunction,
    onAnswer: aFunction,
    handle: aFunction,
    before: aFunction,
    after: aFunction,
  },
  {
    required: ['name'],
    together: ({ handle, before, after }) =>
      (handle === undefined) === ((before ?? after) === undefined)
        ? 'expected `handle`, or else `before`, `after` or both'
        : undefined,
  },
);

/**
 * Makes a named layer, with order rules and typed options. `definition` may be an instance of a class, which is then `this`.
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
export function defineMiddleware<
  const Name extends string,
  Schema extends StandardSchemaV1 | undefined = undefined,
  Kept = undefined,
>(definition: LayerDefinition<Name, Schema, Kept>): Layer<Name, InputOf<Schema>> {
  const checked = parseSettings('defineMiddleware()', Definition, definition);
  const { name, options, onCall, onAnswer, handle, before, after } = checked;
  const [kinds, outside, inside] = [checked.kinds, checked.outside, checked.inside].map((list = []) => [...list]);
  if (isCoreOption(name) && name !== 'redirects') {
    throw new ConfigError(`A layer cannot be named "${name}", which is an option of every call`);
  }
  const layer = { name, kinds, outside, inside, options, onCall, onAnswer, handle, before, after };
  return Object.freeze(layer) as unknown as Layer<Name, InputOf<Schema>>;
}

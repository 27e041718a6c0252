import { lazySchema } from '@scallion/core';
import * as z from 'zod';
import { describe } from './fault.js';
import { type AvroLimits, DEFAULT_LIMITS, type Limits, limitSettings, mergeLimits } from './limits.js';
import type { SchemaRegistry } from './registry/schema-registry.js';
import { type Schema, schemaFromSetting } from './schema/schema.js';

/**
 * An Avro schema: its JSON, parsed or as text, or the name of a primitive. An object is read once, on first use.
 *
 * What has no bearing on the bytes is accepted: any characters in names and symbols, as in `my-shop.events`; a named
 * type defined twice alike; an enum without symbols; any `order`; `null` for `aliases` or an enum's `default`; and a
 * bare `NaN` or `Infinity` in the text. Two fields, symbols or different types of one name are refused, as is the empty
 * union. For a default beyond 2^53, use a bigint or give the schema as text.
 *
 * The process keeps the 256 most recently used schemas, up to 2 MiB of their text, and 16 resolvers for each.
 */
export type AvroSchema = string | object;

/** How a body wraps its values. */
type AvroFraming = 'datum' | 'container' | 'single-object' | 'confluent';

/** What a call or a client may pass under the layer's name. Each replaces the layer's own setting. */
export interface AvroOptions {
  /** The writer's schema of a bare datum or a single-object message. It also encodes request bodies. */
  schema?: AvroSchema;
  /**
   * The schema to give values in, resolved against the writer's. Default: the writer's.
   *
   * Fields match by name or alias, and added ones take their defaults, which must fit. A union prefers the writer's own
   * type to a promotion, and types that do not match fail only when a value of them is met. The reader's logical type
   * applies. If the writer has one too they must agree, except that a decimal's precision may grow.
   */
  readerSchema?: AvroSchema;
  /**
   * More writers' schemas, among which a single-object message's fingerprint is looked up. `schema` and `readerSchema`
   * are tried too.
   */
  knownSchemas?: readonly AvroSchema[];
  /**
   * Where the schemas of Confluent messages come from. It beats the layer's `schema`, unless a call or client passes
   * `schema` without `registry` or `subject`. A message whose schema is `bytes` has no length before the value.
   */
  registry?: SchemaRegistry;
  /**
   * The registry's subject whose schema encodes request bodies. A response's id is looked up in its context. Once a
   * request is written with a subject that the registry found in another context, ids are looked up there.
   */
  subject?: string;
  /** The subject's version. Default: `'latest'`. */
  version?: number | 'latest';
  /**
   * The only framing to accept and send. Default: `'confluent'` with a `registry`, else `'datum'` with a `schema`;
   * containers and single-object messages are then read too.
   */
  framing?: AvroFraming;
  /** The framing of request bodies. Default: as `framing`. */
  requestFraming?: AvroFraming;
  /** Merged over the layer's, key by key. */
  limits?: AvroLimits;
}

/** What `avro` takes. */
export interface AvroSettings<Name extends string = 'avro'> extends AvroOptions {
  /** The layer's name, and its key in the options of a call. Default: `'avro'`. */
  name?: Name;
  /** Media types to treat as Avro besides `avro/binary`, `application/avro` and `*+avro`: names, patterns or regular expressions. */
  types?: readonly (string | RegExp)[];
}

/** A Standard Schema checks values, and avsc's `Type` has lost its logical types. */
function isCompiled(schema: object): boolean {
  return '~standard' in schema || 'fromBuffer' in schema;
}

function compiledWith(compile: (given: AvroSchema) => Schema): z.ZodType<Schema, AvroSchema> {
  return z
    .custom<AvroSchema>(
      (value) => typeof value === 'string' || (typeof value === 'object' && value !== null && !isCompiled(value)),
      'expected an Avro schema, as JSON or its text',
    )
    .transform((given, context) => {
      try {
        return compile(given);
      } catch (error) {
        context.issues.push({ code: 'custom', input: given, message: `invalid Avro schema: ${describe(error)}` });
        return undefined as never;
      }
    });
}

const defaults = () => ({ name: 'avro', types: [] });
const aWriterSchema = () => compiledWith(schemaFromSetting);
export const aReaderSchema = () => compiledWith((given) => schemaFromSetting(given).checkDefaults());
const aFraming = () => z.enum(['datum', 'container', 'single-object', 'confluent']);
const aRegistry = () =>
  z.custom<SchemaRegistry>((value) => {
    const { byId, bySubject } = Object(value) as Partial<SchemaRegistry>;
    return typeof byId === 'function' && typeof bySubject === 'function';
  }, 'expected what schemaRegistry() returns');

export const Options = lazySchema(
  () =>
    z.strictObject({
      schema: aWriterSchema().optional(),
      readerSchema: aReaderSchema().optional(),
      knownSchemas: z.array(aWriterSchema()).readonly().optional(),
      registry: aRegistry().optional(),
      subject: z.string().min(1).optional(),
      version: z
        .union([z.int().min(1), z.literal('latest')], "expected a whole number from 1 up, or 'latest'")
        .optional(),
      framing: aFraming().optional(),
      requestFraming: aFraming().optional(),
      limits: limitSettings().optional(),
    }),
  () => ({}),
);

export const Settings = lazySchema(
  () =>
    Options.extend({
      name: z.string().min(1).default(defaults().name),
      types: z
        .array(
          z.union(
            [
              z.string().min(1),
              z.custom<RegExp>((value) => Object.prototype.toString.call(value) === '[object RegExp]'),
            ],
            'expected a media type or a regular expression',
          ),
        )
        .default(defaults().types),
    }),
  () => defaults(),
);

export type CheckedOptions = z.output<typeof Options>;

/** The settings that hold for one call. */
export interface Plan extends CheckedOptions {
  readonly readerSchema: Schema | undefined;
  readonly limits: Limits;
  /** The framing that the other settings imply, where `framing` is not set. */
  readonly usual: 'datum' | 'confluent' | undefined;
}

export const NO_PLAN: Plan = { readerSchema: undefined, limits: DEFAULT_LIMITS, usual: undefined };

export function adjust(plan: Plan, options: CheckedOptions): Plan {
  const registry = options.registry ?? plan.registry;
  const subject = options.subject ?? plan.subject;
  const namesRegistry = registry !== undefined && (options.registry ?? options.subject) !== undefined;
  return {
    schema: options.schema ?? plan.schema,
    readerSchema: options.readerSchema ?? plan.readerSchema,
    knownSchemas: options.knownSchemas ?? plan.knownSchemas,
    registry,
    subject,
    // A version means nothing under another subject.
    version: options.version ?? (subject === (plan.subject ?? subject) ? plan.version : undefined),
    framing: options.framing ?? plan.framing,
    requestFraming: options.requestFraming ?? plan.requestFraming,
    limits: mergeLimits(plan.limits, options.limits),
    usual: namesRegistry ? 'confluent' : options.schema === undefined ? plan.usual : 'datum',
  };
}

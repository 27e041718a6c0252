import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isPlainObject } from '../message/kinds.js';

const WHEN_EMPTY: unique symbol = Symbol.for('scallion.whenEmpty');

/**
 * Stands for the zod object schema that `build` returns, and calls `build` on first use. `whenEmpty` makes afresh what
 * the schema makes of `{}`, so that a factory given no settings, or a layer given no options, builds nothing.
 * Descriptions belong on the fields: zod keeps that of the object itself by identity, which this does not share.
 *
 * @example
 * const options = lazySchema(() => z.object({ id: z.string().default(PUBLIC) }), () => ({ id: PUBLIC }));
 */
export function lazySchema<Schema extends StandardSchemaV1>(
  build: () => Schema,
  whenEmpty?: () => StandardSchemaV1.InferOutput<NoInfer<Schema>>,
): Schema {
  let built: Schema | undefined;
  const standard = {
    version: 1,
    vendor: 'zod',
    validate: (value: unknown) =>
      whenEmpty !== undefined && isEmpty(value) ? { value: whenEmpty() } : real()['~standard'].validate(value),
    get jsonSchema(): unknown {
      return Reflect.get(real()['~standard'], 'jsonSchema');
    },
    [WHEN_EMPTY]: whenEmpty,
  };
  const target = Object.defineProperty({}, '~standard', { value: standard, configurable: true, writable: true });

  // The target takes on the schema's members, since a proxy may not differ from its target in those that are fixed.
  function real(): Schema {
    if (built !== undefined) return built;
    built = build();
    const { '~standard': _own, ...members } = Object.getOwnPropertyDescriptors(built);
    Object.setPrototypeOf(
      Object.defineProperties(target, members as PropertyDescriptorMap),
      Object.getPrototypeOf(built),
    );
    return built;
  }

  const traps = Object.getOwnPropertyNames(Reflect).map((trap) => [
    trap,
    (...given: unknown[]) => {
      if (given[1] !== '~standard') real();
      return Reflect.get(Reflect, trap)(...given);
    },
  ]);
  return new Proxy(target, Object.fromEntries(traps)) as Schema;
}

/** The `whenEmpty` that a schema was given, if it is from `lazySchema`. */
export function whenEmptyOf(schema: StandardSchemaV1): (() => unknown) | undefined {
  return Reflect.get(schema['~standard'], WHEN_EMPTY);
}

function isEmpty(value: unknown): boolean {
  if (!isPlainObject(value)) return false;
  for (const _inherited in value) return false;
  return Reflect.ownKeys(value).length === 0;
}

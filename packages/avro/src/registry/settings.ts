import { type ClientOptions, lazySchema } from '@scallion/core';
import * as z from 'zod';

/** What `schemaRegistry` takes: its own settings, and any option of a client. */
export type SchemaRegistrySettings<Layers = Record<never, never>> = ClientOptions<Layers> & {
  /** Where the registry is. It may have a path. One such as `/contexts/.eu` sets the default context. */
  baseUrl: string | URL;
  /** How long a subject's latest version is remembered, in milliseconds. 0 asks each time. Default: 60 s. */
  latestTtl?: number;
  /** How many schemas are remembered by id, and how many by subject. Default: 1,000. */
  maxSchemas?: number;
  /** How many schemas one may refer to, directly or not. Default: 256. */
  maxReferences?: number;
  /** How long a chain of references may be. Default: 32. */
  maxReferenceDepth?: number;
};

/** The other keys are the client's, which checks them. */
export const Settings = lazySchema(() =>
  z.looseObject({
    baseUrl: z.union(
      [z.string().min(1), z.custom<URL>((value) => Object.prototype.toString.call(value) === '[object URL]')],
      "expected the registry's URL",
    ),
    latestTtl: z
      .union([z.number().min(0), z.literal(Number.POSITIVE_INFINITY)], 'expected milliseconds, 0 or more')
      .default(60_000),
    maxSchemas: z.int().min(1).default(1000),
    maxReferences: z.int().min(0).default(256),
    maxReferenceDepth: z.int().min(0).default(32),
  }),
);

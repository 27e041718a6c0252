import { type CacheSettings, cacheSettings, type HttpCacheSettings, httpCacheSettings } from '@scallion/cache';
import { type CircuitBreakerSettings, circuitBreakerSettings } from '@scallion/circuit-breaker';
import { type ErrorMappingSettings, errorMappingSettings } from '@scallion/error-mapping';
import { type LoggerSettings, loggerSettings, type MonitorEvent } from '@scallion/instrumentation';
import { type JsonSettings, jsonSettings } from '@scallion/json';
import { type RetrySettings, retrySettings } from '@scallion/retry';
import { z } from 'zod';

type Part<Settings> = Omit<Settings, 'name'> | boolean;

/** Under each layer's name, its settings; `true` for its defaults, or `false` to leave it out. */
export interface StandardSettings {
  /** For editors, in a JSON file. It is ignored. */
  $schema?: string;
  /** Default: left out, unless the environment has `SCALLION_DEBUG=1`. */
  logger?: Part<LoggerSettings>;
  /** Gets one event for each call. Default: left out. */
  monitor?: ((event: MonitorEvent) => unknown) | false;
  errorMapping?: Part<ErrorMappingSettings>;
  json?: Part<JsonSettings>;
  /** Default: left out. */
  cache?: Part<CacheSettings>;
  /** Default: left out. */
  httpCache?: Part<HttpCacheSettings>;
  retry?: Part<RetrySettings>;
  circuitBreaker?: Part<CircuitBreakerSettings>;
}

/** The layers that take an object of settings, and the schema of each. */
export const PARTS = {
  logger: loggerSettings,
  errorMapping: errorMappingSettings,
  json: jsonSettings,
  cache: cacheSettings,
  httpCache: httpCacheSettings,
  retry: retrySettings,
  circuitBreaker: circuitBreakerSettings,
};

// Each factory checks the inside of its own object, and names a mistake better than a union here could.
const part = z.custom(
  (value) => typeof value === 'boolean' || (typeof value === 'object' && value !== null && !('name' in value)),
  'expected true, false, or settings without a `name`. To use a layer of your own, call replace() on the stack',
);

export const Settings = z
  .strictObject({
    $schema: z.string(),
    monitor: z.custom((value) => value === false || typeof value === 'function', 'expected a function, or false'),
    ...Object.fromEntries(Object.keys(PARTS).map((name) => [name, part])),
  })
  .partial();

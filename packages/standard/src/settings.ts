import type { CacheSettings, HttpCacheSettings } from '@scallion/cache';
import type { CircuitBreakerSettings } from '@scallion/circuit-breaker';
import type { ErrorMappingSettings } from '@scallion/error-mapping';
import type { LoggerSettings, MonitorEvent } from '@scallion/instrumentation';
import type { JsonSettings } from '@scallion/json';
import type { RetrySettings } from '@scallion/retry';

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

/** The layers that take an object of settings. */
const PARTS = ['logger', 'errorMapping', 'json', 'cache', 'httpCache', 'retry', 'circuitBreaker'];

/** What a Standard Schema answers. `keys` is where `parseSettings` finds an instance's own state. */
type Issue = { message: string; path?: string[]; keys?: string[] };
type Result = { issues: Issue[] } | { value: StandardSettings };

/** Says what was expected of a value that does not fit. */
type Check = (value: unknown) => string | undefined;

// Each factory checks the inside of its own object, and names a mistake better than a union here could.
const part: Check = (value) =>
  typeof value === 'boolean' || (typeof value === 'object' && value !== null && !('name' in value))
    ? undefined
    : 'true, false, or settings without a `name`. To use a layer of your own, call replace() on the stack';

const CHECKS: Record<string, Check> = {
  $schema: (value) => (typeof value === 'string' ? undefined : 'a string'),
  monitor: (value) => (value === false || typeof value === 'function' ? undefined : 'a function, or false'),
  ...Object.fromEntries(PARTS.map((name) => [name, part])),
};

function validate(given: unknown): Result {
  if (typeof given !== 'object' || given === null || Array.isArray(given))
    return { issues: [{ message: 'expected an object' }] };
  const value: Record<string, unknown> = {};
  const issues: Issue[] = [];
  for (const [name, check] of Object.entries(CHECKS)) {
    value[name] = Reflect.get(given, name);
    const expected = value[name] === undefined ? undefined : check(value[name]);
    if (expected !== undefined) issues.push({ message: `expected ${expected}`, path: [name] });
  }
  for (const name in given) {
    if (!Object.hasOwn(CHECKS, name)) issues.push({ message: `Unrecognized key: "${name}"`, keys: [name] });
  }
  return issues.length > 0 ? { issues } : { value };
}

/** Not zod, which would then load for a preset that only turns layers on and off. */
export const Settings = { '~standard': { version: 1, vendor: 'scallion', validate } } as const;

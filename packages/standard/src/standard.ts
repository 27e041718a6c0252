import { type CacheOptions, cache, httpCache } from '@scallion/cache';
import { circuitBreaker } from '@scallion/circuit-breaker';
import { createStack, type Layer, parseSettings, type Stack } from '@scallion/core';
import { type ErrorMappingOptions, errorMapping } from '@scallion/error-mapping';
import { logger, monitor } from '@scallion/instrumentation';
import { type JsonOptions, json } from '@scallion/json';
import { type RetryOptions, retry } from '@scallion/retry';
import { isDebugging } from './is-debugging.js';
import { Settings, type StandardSettings } from './settings.js';

type OptionsOf<Factory> = Factory extends (...settings: never) => Layer<string, infer Options> ? Options : never;

interface Usual {
  errorMapping: ErrorMappingOptions;
  json: JsonOptions;
  retry: RetryOptions;
  circuitBreaker: OptionsOf<typeof circuitBreaker>;
}

interface OnRequest {
  logger: OptionsOf<typeof logger>;
  monitor: OptionsOf<typeof monitor>;
  cache: CacheOptions;
  httpCache: OptionsOf<typeof httpCache>;
}

type LeftOut<Given> = {
  [Name in keyof Given]: [Given[Name]] extends [false] ? (unknown extends Given[Name] ? never : Name) : never;
}[keyof Given];

/** The layers that `standard` makes of `Given` settings, with the options that each takes. */
export type StandardLayers<Given = Record<never, never>> = Omit<
  Usual & Pick<OnRequest, keyof OnRequest & keyof Given>,
  unknown extends Given ? never : LeftOut<Given> & string
>;

/**
 * The recommended stack: `logger`, `monitor`, `errorMapping`, `json`, `cache`, `httpCache`, `retry` and
 * `circuitBreaker`, in that order. The first two and the caches are there only when given settings.
 *
 * @example
 * const preset = standard({ retry: { limit: 3 }, logger: { logger: pino() } }).insertBefore('retry', signing);
 */
// biome-ignore lint/complexity/noBannedTypes: every hover and error prints this default, and `{}` is the shortest
export function standard<Given extends StandardSettings = {}>(
  given?: Given & StandardSettings,
): Stack<StandardLayers<Given>> {
  const settings = parseSettings('standard()', Settings, given === undefined ? {} : given) as StandardSettings;
  const stack: unknown = createStack(
    ...include(withDebug(settings.logger), logger),
    ...(settings.monitor ? [monitor(settings.monitor)] : []),
    ...include(settings.errorMapping ?? true, errorMapping),
    ...include(settings.json ?? true, json),
    ...include(settings.cache, cache),
    ...include(settings.httpCache, httpCache),
    ...include(settings.retry ?? true, retry),
    ...include(settings.circuitBreaker ?? true, circuitBreaker),
  );
  return stack as Stack<StandardLayers<Given>>;
}

function include<Own>(settings: Own | boolean | undefined, factory: (settings: NoInfer<Own>) => Layer): Layer[] {
  return settings ? [factory(settings === true ? ({} as Own) : settings)] : [];
}

function withDebug(settings: StandardSettings['logger']): StandardSettings['logger'] {
  if (!isDebugging() || settings === false) return settings;
  const own = typeof settings === 'object' ? settings : {};
  // This refuses a mistake, which the copy would hide.
  logger(own);
  return { logger: own.logger, bodies: own.bodies, maxBodyLength: own.maxBodyLength, verbose: true };
}

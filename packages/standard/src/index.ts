// The option types are here so that a preset's declarations can name them, where its installer hides these packages.
export type { CacheOptions, HttpCacheOptions } from '@scallion/cache';
export type { ErrorMappingOptions } from '@scallion/error-mapping';
export type { LoggerOptions } from '@scallion/instrumentation';
export type { JsonOptions } from '@scallion/json';
export type { RetryOptions } from '@scallion/retry';
export type { StandardSettings } from './settings.js';
export { type StandardLayers, standard } from './standard.js';

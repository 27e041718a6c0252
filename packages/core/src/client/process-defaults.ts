import { ConfigError } from '../errors/errors.js';
import { copyBody } from '../message/body.js';
import { isCoreOption } from '../stack/option-table.js';
import type { Stack } from '../stack/stack.js';
import { builtInSettings, mergeClientSettings } from './merge-settings.js';
import type { AnyOptions, SharedOptions } from './options.js';
import { NO_OPTIONS } from './prepare.js';

/** On the global object, so that every copy of core in a process sees the same defaults. */
const DEFAULTS = Symbol.for('scallion.defaults');
const holder = globalThis as { [DEFAULTS]?: AnyOptions };

/**
 * Sets process-wide defaults, for the module's own verbs and for clients made afterwards. It takes core's options only,
 * and replaces what an earlier call set, so `setDefaults({})` clears them.
 */
export function setDefaults(options: SharedOptions & { stack?: Stack }): void {
  const given = options as AnyOptions;
  mergeClientSettings(builtInSettings(), given);
  const stranger = Object.keys(given).find((name) => !isCoreOption(name));
  if (stranger !== undefined) throw new ConfigError(`setDefaults() takes core's options only, not \`${stranger}\``);
  holder[DEFAULTS] = copyBody(given) as AnyOptions;
}

export function processDefaults(): AnyOptions {
  return holder[DEFAULTS] ?? NO_OPTIONS;
}

import type { StandardSchemaV1 } from '@standard-schema/spec';
import { ConfigError, describeIssues } from './errors.js';

/**
 * Checks a factory's settings against a Standard Schema and returns the schema's output.
 * What does not fit is a `ConfigError` that names `owner` and the setting.
 */
export function parseSettings<Output>(
  owner: string,
  schema: StandardSchemaV1<unknown, Output>,
  settings: unknown,
): Output {
  const result = schema['~standard'].validate(settings);
  if (result instanceof Promise) {
    result.catch(() => {});
    throw new ConfigError(`The schema for ${owner} must validate synchronously`);
  }
  if (result.issues) throw new ConfigError(`Bad settings for ${owner}: ${describeIssues(result.issues)}`);
  return result.value;
}

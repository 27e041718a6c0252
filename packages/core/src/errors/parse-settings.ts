import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isThenable } from '../message/kinds.js';
import { ConfigError, describeIssues } from './errors.js';
import { asPlainSettings, hasBehaviour } from './instance-settings.js';

/**
 * Checks a factory's settings against a Standard Schema and returns the schema's output.
 * What does not fit is a `ConfigError` that names `owner` and the setting.
 *
 * Settings may be an instance of a class. Its methods keep it as `this`, and a strict zod object lets its other fields pass.
 */
export function parseSettings<Output>(
  owner: string,
  schema: StandardSchemaV1<unknown, Output>,
  settings: unknown,
): Output {
  let result = validate(owner, schema, settings);
  // A schema that hands the instance on whole has lost nothing of it.
  if (hasBehaviour(settings) && (result.issues || result.value !== settings)) {
    const plain = asPlainSettings(settings, result.issues);
    const bound = validate(owner, schema, plain);
    if (result.issues || !bound.issues) result = bound;
  }
  if (result.issues) throw new ConfigError(`Bad settings for ${owner}: ${describeIssues(result.issues, settings)}`);
  return result.value;
}

function validate<Output>(
  owner: string,
  schema: StandardSchemaV1<unknown, Output>,
  settings: unknown,
): StandardSchemaV1.Result<Output> {
  const result = schema['~standard'].validate(settings);
  if (!isThenable(result)) return result;
  result.then(undefined, () => {});
  throw new ConfigError(`The schema for ${owner} must validate synchronously`);
}

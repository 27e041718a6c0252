import { ConfigError, isSecret, redactIssue, ValidationError } from '@scallion/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Handlers } from './handlers.js';
import { type AnyOptions, isObject, type ReadyEndpoint } from './read-endpoint.js';

const PARTS = ['params', 'query', 'body'] as const;
const SET_BY_TABLE = ['method', 'url', 'schema'] as const;
const HANDLERS = ['onSuccess', 'onFailure'] as const;
const GRANT_FIELDS = ['grant_type', 'client_id', 'redirect_uri', 'grantType', 'clientId', 'redirectUri'];

type Part = (typeof PARTS)[number];

/** Refuses what is not a call's input at all, or would get round the table. */
export function readInput({ label, body }: ReadyEndpoint, input: unknown): AnyOptions {
  if (!isObject(input)) throw new ConfigError(`A call to ${label} takes one object: { params, query, body, …options }`);
  const given = input as Record<string, unknown>;
  const refused = SET_BY_TABLE.find((name) => given[name] !== undefined);
  if (refused !== undefined) throw new ConfigError(`A call to ${label} cannot set \`${refused}\``);
  if (body !== undefined && given.form !== undefined) {
    throw new ConfigError(`A call to ${label} takes \`body\`, which has a schema, and not \`form\``);
  }
  return given;
}

/** Parts a call's options from its handlers, which replace the endpoint's. A layer of a handler's name keeps its option. */
export function takeHandlers(endpoint: ReadyEndpoint, input: AnyOptions): [AnyOptions, Handlers] {
  if (!('onSuccess' in input || 'onFailure' in input)) return [input, endpoint];
  const options: Record<string, unknown> = { ...input };
  const handlers: Record<string, unknown> = {};
  for (const name of HANDLERS) {
    handlers[name] = endpoint[name];
    if (endpoint.client.stack.names.includes(name)) continue;
    const own = (input as Record<string, unknown>)[name];
    delete options[name];
    if (own === undefined) continue;
    if (typeof own !== 'function') throw new ConfigError(`A call to ${endpoint.label} takes a function as \`${name}\``);
    handlers[name] = own;
  }
  return [options, handlers];
}

/** Returns the options with each part replaced by its schema's output, or throws all that the schemas found. */
export async function checkInput(endpoint: ReadyEndpoint, options: AnyOptions): Promise<AnyOptions> {
  const checked: Record<string, unknown> = { ...options };
  const issues: StandardSchemaV1.Issue[] = [];
  for (const part of PARTS) {
    const schema = endpoint[part]?.['~standard'];
    if (schema === undefined) continue;
    const value = checked[part];
    let result = await schema.validate(value);
    // No query is an empty query, so the defaults of its fields apply and a missing one is named.
    if (result.issues && value === undefined && part !== 'body') result = await schema.validate({});
    if (!result.issues) checked[part] = result.value;
    else for (const issue of result.issues) issues.push(placed(issue, part, endpoint, options));
  }
  if (issues.length > 0) throw new ValidationError(`Bad input for ${endpoint.label}`, { issues });
  return checked;
}

function placed(
  issue: StandardSchemaV1.Issue,
  part: Part,
  endpoint: ReadyEndpoint,
  options: AnyOptions,
): StandardSchemaV1.Issue {
  const keys = Array.from(issue.path ?? [], (step) => (typeof step === 'object' ? step.key : step));
  const value: unknown = options[part];
  const names = [endpoint.secrets ?? [], options.secrets ?? []].flat().map((name) => String(name).toLowerCase());
  // A query has more secrets than a body, unless that asks for a token.
  const isQueryLike = part === 'query' || (part === 'body' && GRANT_FIELDS.some((name) => name in Object(value)));
  const inQuery = isQueryLike ? Object.keys(Object(value)).filter((name) => isSecret(name, [], 'query')) : [];
  // Without a request, the error itself knows only the usual names.
  const message = redactIssue(issue, value, [...names, ...inQuery]);
  return { ...issue, message, path: [part, ...keys] };
}

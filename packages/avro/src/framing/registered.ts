import { ConfigError, ConnectionError, type HttpRequest, isServiceFailure, ScallionError } from '@scallion/core';
import { describe, Fault } from '../fault.js';
import type { RegisteredSchema, SchemaRegistry } from '../registry/schema-registry.js';
import { parseSchema } from '../schema/parse-schema.js';
import { Schema } from '../schema/schema.js';

// The registry's own errors are never passed on as they are: its 404 or 503 would pass for that of the service,
// and all the calls that waited for it would share one error.

const compiled = new WeakMap<RegisteredSchema, Schema>();

export async function schemaById(registry: SchemaRegistry, id: number): Promise<Schema> {
  const registered = await registry.byId(id).catch((cause: unknown) => {
    const isUnknown = cause instanceof ScallionError && cause.response?.status === 404;
    const what = isUnknown ? `the schema id ${id} is unknown to the registry` : `the schema ${id} could not be fetched`;
    throw new Fault(`${what}: ${describe(cause)}`, { cause });
  });
  return compile(registered);
}

export async function schemaBySubject(
  registry: SchemaRegistry,
  subject: string,
  version: number | 'latest' | undefined,
  request: HttpRequest,
): Promise<{ id: number; schema: Schema }> {
  const registered = await registry.bySubject(subject, version).catch((cause: unknown) => {
    const what = `The subject's schema could not be fetched, so nothing was sent: ${describe(cause)}`;
    const response = cause instanceof ScallionError ? cause.response : undefined;
    const mayPass = response?.status === 429 || isServiceFailure({ ok: false, error: cause, response });
    throw mayPass
      ? new ConnectionError(what, { request, cause, sent: false })
      : new ConfigError(what, { request, cause });
  });
  return { id: registered.id, schema: compile(registered) };
}

function compile(registered: RegisteredSchema): Schema {
  let schema = compiled.get(registered);
  if (schema !== undefined) return schema;
  try {
    schema = new Schema(parseSchema(registered.schema, registered.references), '');
  } catch (cause) {
    throw new Fault(`the registry's schema ${registered.id} is invalid: ${describe(cause)}`, { cause });
  }
  compiled.set(registered, schema);
  return schema;
}

import { ConfigError, type ErrorDetails, type HttpRequest, type HttpResponse } from '@scallion/core';
import { describe, Fault } from '../fault.js';
import { MAX_INT } from '../registry/answer.js';
import { type RegisteredSchema, type SchemaRegistry, SchemaRegistryError } from '../registry/schema-registry.js';
import { parseSchema } from '../schema/parse-schema.js';
import { Schema } from '../schema/schema.js';

const compiled = new WeakMap<RegisteredSchema, Schema>();

// A deadline or an abort needs no watching here: it rejects the waiting layer's run, and leaves the shared fetch alone.

export async function schemaById(
  registry: SchemaRegistry,
  id: number,
  subject: string | undefined,
  response: HttpResponse,
): Promise<Schema> {
  const unknown = `the schema id ${id} is unknown to the registry`;
  if (id > MAX_INT) throw new Fault(unknown);
  const registered = await registry.byId(id, subject).catch((cause: unknown) => {
    if (isUnknownId(cause)) throw new Fault(unknown, { cause });
    throw unavailable(`The response's schema ${id} could not be fetched`, { response, cause });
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
    if (cause instanceof ConfigError) throw new Fault(describe(cause), { cause });
    throw unavailable("The subject's schema could not be fetched, so nothing was sent", { request, cause });
  });
  return { id: registered.id, schema: compile(registered) };
}

/** A 404 under another code is about a reference, or from something that is no registry. */
function isUnknownId(error: unknown): boolean {
  return error instanceof SchemaRegistryError && error.errorCode === 40403;
}

/** Carries the call's own request or response, so that no layer takes the registry's 503 for the service's. */
function unavailable(what: string, details: ErrorDetails): SchemaRegistryError {
  const errorCode = details.cause instanceof SchemaRegistryError ? details.cause.errorCode : undefined;
  return new SchemaRegistryError(`${what}: ${describe(details.cause)}`, { ...details, errorCode });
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

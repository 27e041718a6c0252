import type { ServerResponse } from 'node:http';
import { serve } from '../../core/test/serve.js';

export const REGISTRY_TYPE = 'application/vnd.schemaregistry.v1+json';

interface Extras {
  id?: number;
  references?: { name: string; subject: string; version: number }[];
  schemaType?: string;
  deleted?: boolean;
}

interface Stored extends Extras {
  id: number;
  subject: string;
  version: number;
  schema: string;
}

const contextOf = (subject: string) => /^:\.[^:]+:/.exec(subject)?.[0] ?? '';

export function reply(response: ServerResponse, status: number, body: unknown, type = REGISTRY_TYPE) {
  response.writeHead(status, { 'content-type': type }).end(typeof body === 'string' ? body : JSON.stringify(body));
}

/** A stand-in for the two routes of a Confluent schema registry that give a schema. It closes when the test ends. */
export async function serveRegistry() {
  const stored: Stored[] = [];
  let gate: Promise<void> | undefined;
  let fault: ((response: ServerResponse) => unknown) | undefined;

  function lookUp({ pathname, searchParams }: URL): [status: number, body: object] {
    const missing = (code: number, message: string): [number, object] => [404, { error_code: code, message }];
    const [, id] = /\/schemas\/ids\/(\d+)$/.exec(pathname) ?? [];
    if (id !== undefined) {
      const context = contextOf(searchParams.get('subject') ?? '');
      const found = stored.find((entry) => entry.id === Number(id) && contextOf(entry.subject) === context);
      if (found === undefined) return missing(40403, `Schema ${id} not found`);
      return [200, { schema: found.schema, schemaType: found.schemaType, references: found.references }];
    }
    const [, subject, version] = /\/subjects\/([^/]+)\/versions\/(\w+)$/.exec(pathname) ?? [];
    if (subject === undefined) return missing(404, 'HTTP 404 Not Found');
    const name = decodeURIComponent(subject);
    const visible = stored.filter((entry) => !entry.deleted || searchParams.has('deleted', 'true'));
    // A subject that names no context, and that the default one lacks, is looked for in the others.
    const home =
      visible.find((entry) => entry.subject === name) ??
      visible.find((entry) => entry.subject === contextOf(entry.subject) + name);
    const versions = visible.filter((entry) => entry.subject === home?.subject);
    if (versions.length === 0) return missing(40401, 'Subject not found.');
    const found = version === 'latest' ? versions.at(-1) : versions.find((entry) => entry.version === Number(version));
    return found === undefined ? missing(40402, 'Version not found.') : [200, found];
  }

  const server = await serve(async (_request, response, { url }) => {
    await gate;
    if (fault !== undefined) fault(response);
    else reply(response, ...lookUp(new URL(url, server.url)));
  });

  return {
    url: server.url,
    requests: server.requests,
    server,
    paths: () => server.requests.map(({ url }) => url),
    /** Adds a subject's next version, and returns its id. A string is taken as the schema's JSON text. */
    register(subject: string, schema: unknown, extras: Extras = {}) {
      const version = stored.filter((entry) => entry.subject === subject).length + 1;
      const text = typeof schema === 'string' ? schema : JSON.stringify(schema);
      const entry = { id: stored.length + 1, subject, version, schema: text, ...extras };
      stored.push(entry);
      return entry.id;
    },
    /** Holds back every answer until the returned function is called. */
    hold() {
      let release = () => {};
      gate = new Promise((resolve) => {
        release = resolve;
      });
      return release;
    },
    /** Answers every request like this, until the returned function is called. */
    breakWith(answer: (response: ServerResponse) => unknown) {
      fault = answer;
      return () => {
        fault = undefined;
      };
    },
  };
}

/** A record whose fields have the given types. */
export function record(name: string, fields: Record<string, unknown> = {}) {
  return { type: 'record', name, fields: Object.entries(fields).map(([field, type]) => ({ name: field, type })) };
}

/** References to the first versions of subjects that are named after their types. */
export function referring(...names: string[]) {
  return { references: names.map((name) => ({ name, subject: name, version: 1 })) };
}

import { DecodeError, type HttpResponse, lazySchema } from '@scallion/core';
import * as z from 'zod';
import { parseSchemaText } from '../schema/parse-schema-text.js';
import { quote } from './schema-registry-error.js';

/** The version number that the registry reads as the latest. */
export const LATEST = -1;
/** The largest id or version: the registry's are Java ints. */
export const MAX_INT = 2 ** 31 - 1;

export const CONTEXT: RegExp = /^:\.[^:]*:/;
const NO_PATH_SEGMENT = /^\.{0,2}$|\p{Surrogate}/u;

const aReference = () =>
  z.object({
    name: z.string(),
    subject: z.string().refine((subject) => !NO_PATH_SEGMENT.test(subject), 'expected a subject that a URL can name'),
    version: z.union([z.int().min(1).max(MAX_INT), z.literal(LATEST)]),
  });

/** Says that the type `name` is defined by a version of another subject. */
export type Reference = z.output<ReturnType<typeof aReference>>;

const anId = () => z.int().min(0).max(MAX_INT);
const ById = lazySchema(() =>
  z.object({
    subject: z.string().nullish(),
    schemaType: z.string().nullish(),
    schema: z.string(),
    references: z.array(aReference()).nullish(),
  }),
);
const ByVersion = lazySchema(() => ById.extend({ id: anId() }));
const Refusal = lazySchema(() => z.object({ error_code: z.int(), message: z.string().optional().catch(undefined) }));

/** The `:.name:` that puts a subject in a context, or nothing for the default context. */
export function contextOf(subject: string | undefined): string {
  const context = CONTEXT.exec(subject ?? '')?.[0];
  return context === undefined || context === ':.:' ? '' : context;
}

/** One schema as the registry gave it, its references not yet followed. */
export interface Answer {
  readonly id: number;
  /** As `contextOf` gives it. Each context counts its ids by itself. */
  readonly context: string;
  readonly schema: unknown;
  readonly references: readonly Reference[];
}

/**
 * Reads a 2xx answer from its text, so that it does not matter which decoders the stack has. An answer by id does not
 * repeat the id, which is then `knownId`.
 */
export function readAnswer(response: HttpResponse, knownId?: number): Answer {
  const refuse = (what: string): never => {
    throw new DecodeError(what, { response });
  };
  const body = tryParse(response.text(), JSON.parse) ?? refuse('the answer is not a JSON object');
  const { data, error } = (knownId === undefined ? ByVersion : ById).safeParse(body);
  if (data === undefined) {
    const [issue] = error.issues;
    return refuse(`the answer is malformed at ${issue?.path.join('.') || 'its top'}: ${issue?.message}`);
  }
  const type = data.schemaType || 'AVRO';
  if (type !== 'AVRO') refuse(`its schemaType is ${quote(type)}, not AVRO`);
  return {
    id: knownId ?? (data as z.output<typeof ByVersion>).id,
    context: contextOf(data.subject ?? undefined),
    schema: tryParse(data.schema, parseSchemaText) ?? refuse('the `schema` in the answer is not a schema in JSON'),
    references: data.references ?? [],
  };
}

/** The registry's own account of a failure, unless something else answered, such as a proxy. */
export function readRefusal(response: HttpResponse): z.output<typeof Refusal> | undefined {
  return Refusal.safeParse(tryParse(response.text(), JSON.parse)).data;
}

function tryParse(text: string, parse: (text: string) => unknown): unknown {
  try {
    return parse(text);
  } catch {
    // The parser's message quotes the text, which may be anything: a login page, say.
    return undefined;
  }
}

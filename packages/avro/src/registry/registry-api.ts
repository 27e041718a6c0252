import {
  type Client,
  type ClientOptions,
  createClient,
  defineMiddleware,
  HttpError,
  type HttpResponse,
  ScallionError,
} from '@scallion/core';
import { type Answer, LATEST, readAnswer, readRefusal } from './answer.js';
import { quote } from './quote.js';
import { SchemaRegistryError } from './schema-registry-error.js';

const ACCEPT = 'application/vnd.schemaregistry.v1+json, application/json;q=0.5';
const MAX_ANSWER_BYTES = 8 * 2 ** 20;
const ID_ROUTE = '/schemas/ids/{id}';
const VERSION_ROUTE = '/subjects/{subject}/versions/{version}';

/** Refuses a broken 200 inside the user's stack, so that no cache there keeps it. */
const checkAnswer = defineMiddleware({
  name: 'schemaRegistryAnswer',
  async handle(ctx, next) {
    const knownId = ctx.request.route === ID_ROUTE ? 0 : undefined;
    await next();
    if (ctx.response.ok) readAnswer(ctx.response, knownId);
  },
});

/** The two routes of the registry that give a schema. It remembers nothing. */
export class RegistryApi {
  readonly #client: Client;

  constructor(options: ClientOptions) {
    this.#client = createClient({ headers: { accept: ACCEPT }, maxResponseBytes: MAX_ANSWER_BYTES, join: 'append' })
      .with(options)
      .use(checkAnswer) as Client;
  }

  byId(id: number): Promise<Answer> {
    return answerOf(this.#client.get(ID_ROUTE, { params: { id } }), `schema ${id}`, id);
  }

  byVersion(subject: string, version: number, query: { deleted?: true } = {}): Promise<Answer> {
    const params = { subject, version: version === LATEST ? 'latest' : version };
    return answerOf(this.#client.get(VERSION_ROUTE, { params, query }), describeVersion(subject, version));
  }

  close(): Promise<void> {
    return this.#client.close();
  }
}

export function describeVersion(subject: string, version: number): string {
  return `${version === LATEST ? 'the latest version' : `version ${version}`} of ${quote(subject)}`;
}

async function answerOf(call: Promise<HttpResponse>, wanted: string, knownId?: number): Promise<Answer> {
  try {
    const response = await call;
    if (!response.ok) throw new HttpError(response);
    return readAnswer(response, knownId);
  } catch (error) {
    throw error instanceof ScallionError ? explain(error, `Cannot get ${wanted} from the registry`) : error;
  }
}

function explain(error: ScallionError, what: string): ScallionError {
  if (error instanceof HttpError) {
    const refusal = readRefusal(error.response);
    if (refusal)
      return new SchemaRegistryError(what, { cause: error, errorCode: refusal.error_code, said: refusal.message });
  }
  // Any other error keeps its class, by which callers tell an outage from a mistake. Its trace repeats the message.
  error.message = `${what}: ${error.message}`;
  Error.captureStackTrace(error);
  return error;
}

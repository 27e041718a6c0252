import {
  type Client,
  type ClientOptions,
  createClient,
  defineMiddleware,
  HttpError,
  type HttpResponse,
  ScallionError,
} from '@scallion/core';
import { type Answer, contextOf, LATEST, readAnswer, readRefusal } from './answer.js';
import { quote, SchemaRegistryError } from './schema-registry-error.js';

const ACCEPT = 'application/vnd.schemaregistry.v1+json, application/json;q=0.5';
const MAX_ANSWER_BYTES = 8 * 2 ** 20;
const ID_ROUTE = '/schemas/ids/{id}';
const VERSION_ROUTE = '/subjects/{subject}/versions/{version}';

export const NO_SUCH_SUBJECT = 40401;
export const NO_SUCH_VERSION = 40402;

const MEANINGS: Readonly<Record<number, string>> = {
  [NO_SUCH_SUBJECT]: 'no such subject',
  [NO_SUCH_VERSION]: 'no such version',
  40403: 'no such schema',
  42202: 'an invalid version',
  42208: 'an invalid subject',
  50001: "a failure of the registry's store",
};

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

  byId(id: number, context: string): Promise<Answer> {
    // The context alone, since with a whole subject the registry finds only that subject's ids.
    const query = context === '' ? {} : { subject: context };
    const wanted = context === '' ? `schema ${id}` : `schema ${id} of the context ${quote(context)}`;
    return answerOf(this.#client.get(ID_ROUTE, { params: { id }, query }), wanted, context, id);
  }

  byVersion(subject: string, version: number, query: { deleted?: true } = {}): Promise<Answer> {
    const params = { subject, version: version === LATEST ? 'latest' : version };
    return answerOf(
      this.#client.get(VERSION_ROUTE, { params, query }),
      describeVersion(subject, version),
      contextOf(subject),
    );
  }

  close(): Promise<void> {
    return this.#client.close();
  }
}

export function describeVersion(subject: string, version: number): string {
  return `${version === LATEST ? 'the latest version' : `version ${version}`} of ${quote(subject)}`;
}

async function answerOf(
  call: Promise<HttpResponse>,
  wanted: string,
  context: string,
  knownId?: number,
): Promise<Answer> {
  try {
    const response = await call;
    if (!response.ok) throw new HttpError(response);
    const answer = readAnswer(response, knownId);
    // Not every answer names its subject.
    return { ...answer, context: answer.context || context };
  } catch (cause) {
    if (!(cause instanceof ScallionError) || cause.code === 'CONFIG') throw cause;
    throw explain(cause, wanted);
  }
}

function explain(cause: ScallionError, wanted: string): SchemaRegistryError {
  const { request, response } = cause;
  const refusal = cause instanceof HttpError ? readRefusal(cause.response) : undefined;
  const reason = refusal === undefined ? withoutCall(cause) : describeRefusal(refusal.error_code, refusal.message);
  return new SchemaRegistryError(`Cannot get ${wanted} from the schema registry: ${reason}`, {
    request,
    response,
    cause,
    errorCode: refusal?.error_code,
  });
}

function describeRefusal(code: number, message: string | undefined): string {
  return [MEANINGS[code], `error ${code}`, message && quote(message)].filter(Boolean).join(', ');
}

/** The new error ends with the same method and URL. */
function withoutCall({ message }: ScallionError): string {
  return message.replace(/ \(GET \S+\)$/, '');
}

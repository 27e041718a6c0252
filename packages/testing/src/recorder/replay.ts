import {
  type Adapter,
  type AdapterRequest,
  ConfigError,
  ConnectionError,
  createResponse,
  HttpHeaders,
  type HttpResponse,
} from '@scallion/core';
import type { Answered, Asked, Exchange } from './exchange.js';
import { explainMiss, isSame, type Key, keyOf } from './match.js';
import { readHar } from './read-har.js';
import { readRequest } from './read-request.js';
import { redactRequest } from './redact-exchange.js';
import { Secrets } from './secrets.js';

/** Answers from a file, with each entry once. */
export function replay(file: string, keep: readonly string[]): Adapter & { close(): Promise<void> } {
  const { exchanges, isOwn } = readHar(file);
  const entries = exchanges.map((exchange) => ({ ...exchange, key: keyOf(exchange.request) }));
  const unused = new Set(entries);
  const secrets = new Secrets(keep);
  const redactedKey = ({ request }: Exchange): Key => keyOf(redactRequest(request, secrets));

  const adapter: Adapter = async (request, call) => {
    // The file stands in for every endpoint, and reading it tells the client so.
    void request.endpoint;
    const given = await readRequest(request, call);
    secrets.meet(request);
    // As in recording, the first pass learns the secrets.
    redactRequest(given, secrets);
    const asked = redactRequest(given, secrets);
    const key = keyOf(asked);
    let matches = [...unused].filter((entry) => isSame(entry.key, key));
    // A browser's entries still hold their secrets.
    if (matches.length === 0) matches = [...unused].filter((entry) => isSame(redactedKey(entry), key));
    const chosen = isOwn ? closestByHeaders(matches, asked) : matches[0];
    if (chosen === undefined) {
      const why = explainMiss(entries.map(redactedKey), key);
      throw new ConfigError(`No entry of ${file} matches this request. ${why}`, { request });
    }
    unused.delete(chosen);
    return answer(chosen.response, request, file);
  };

  return Object.assign(adapter, { close: async () => {} });
}

/** Tells apart requests that differ in a header alone, such as a tenant's. Of equals, the first wins. */
function closestByHeaders<Entry extends Exchange>(matches: readonly Entry[], asked: Asked): Entry | undefined {
  const wanted = new Map(asked.headers);
  const scores = matches.map(({ request }) => request.headers.filter(([name, is]) => wanted.get(name) === is).length);
  return matches[scores.indexOf(scores.reduce((best, score) => Math.max(best, score), 0))];
}

function answer(recorded: Answered, request: AdapterRequest, file: string): HttpResponse {
  const { status, statusText, body, error } = recorded;
  const failure = (): Error => new ConnectionError(`As recorded in ${file}: ${error ?? 'no response'}`, { request });
  if (status <= 0) throw failure();
  if (recorded.lacksBody) throw new ConfigError(`${file} was saved without the body of this response`, { request });
  const headers = new HttpHeaders();
  for (const [name, value] of recorded.headers) headers.append(name, value);
  async function* cutShort(): AsyncGenerator<Uint8Array> {
    if (body.length > 0) yield body;
    throw failure();
  }
  const isWhole = error === undefined || status >= 300;
  return createResponse({ status, statusText, headers, body: isWhole ? body : cutShort() });
}

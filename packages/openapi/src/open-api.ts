import { type Client, ConfigError, type RequestOptions, redactUrl } from '@scallion/core';
import type { StandardLayers } from '@scallion/standard';
import type { OpenApi } from './api-types.js';
import { writeBody } from './body.js';
import { pairsOf, writeHeaders } from './headers.js';
import { locate } from './path.js';
import { clientFor } from './route.js';
import { secretHolders } from './secret-holders.js';
import { type OpenApiSettings, readSettings, type StyleOf } from './settings.js';
import { entriesOf, kindOf } from './values.js';

interface Route {
  readonly client: Client;
  readonly styleOf: StyleOf;
}

/** Comparing a whole `Client` would cost the compiler more than the calls do. */
interface AnyClient {
  readonly stack: { readonly optionTypes?: unknown };
  readonly with: unknown;
}

type Options = Record<string, unknown>;

const METHODS = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options', 'trace'];
/** More than a document has. It bounds the memory of a program that makes its paths up. */
const MAX_ROUTES = 5000;

/**
 * Typed verbs for the `paths` that openapi-typescript writes, which run through the client's whole stack. The options of
 * `standard()`'s layers are typed; for those of exactly your stack, write `openApi<paths, typeof client>(client)`.
 *
 * Multipart is `form` with a `Blob`, `File` or bytes in it, or `FormData` as `body`; for a part with its own type, pass
 * a `Blob`. A response's `body` is typed by the 2xx responses, as `string` for text and `Uint8Array` for binary, even
 * on a 304, with `stream`, or for a status that `errorMapping` lets through. Required headers are required in the types
 * even if the client sets them, and cookies never are.
 *
 * @example
 * const github = openApi<paths>(client);
 * const { body } = await github.get('/repos/{owner}/{repo}', { params: { owner, repo } });
 */
export function openApi<Paths extends object>(
  client: AnyClient,
  settings?: OpenApiSettings<keyof Paths>,
): OpenApi<Paths, StandardLayers<Record<'logger' | 'monitor' | 'cache' | 'httpCache', true>>>;
/** Typed verbs for `Paths`, with the options of the layers that the client `Given` has. */
export function openApi<Paths extends object, Given extends AnyClient>(
  client: Given,
  settings?: OpenApiSettings<keyof Paths>,
): OpenApi<Paths, NonNullable<Given['stack']['optionTypes']>>;
export function openApi(given: AnyClient, settings: unknown = {}): unknown {
  const client = given as Client;
  if (typeof client?.with !== 'function' || client.stack === undefined) {
    throw new ConfigError('openApi() takes a client, as createClient() makes it');
  }
  const stylesOf = readSettings(settings);
  const { secrets = [], query } = client.defaults;
  const defaults = { secrets, query };
  const routes = new Map<string, Route>();

  function routeOf(path: string): Route {
    let route = routes.get(path);
    if (route === undefined) {
      if (typeof path !== 'string') throw new ConfigError('The path must be a string, as the document has it');
      if (routes.size === MAX_ROUTES) routes.clear();
      const styleOf = stylesOf(path);
      route = { client: clientFor(client, path, styleOf), styleOf };
      routes.set(path, route);
    }
    return route;
  }

  function verbs(send: (client: Client, request: RequestOptions) => Promise<unknown>): object {
    const verb =
      (method: string) =>
      async (path: string, options: Options = {}): Promise<unknown> => {
        const route = routeOf(path);
        let request: RequestOptions;
        try {
          request = toRequest(method, path, options, route.styleOf, defaults);
        } catch (error) {
          if (error instanceof ConfigError) error.message += ` (${method} ${redactUrl(path, secrets)})`;
          throw error;
        }
        return await send(route.client, request);
      };
    return Object.fromEntries(METHODS.map((method) => [method, verb(method.toUpperCase())]));
  }

  return Object.freeze({
    ...verbs((routed, request) => routed.request(request)),
    safe: Object.freeze(verbs((routed, request) => routed.safe.request(request))),
  });
}

function toRequest(
  method: string,
  path: string,
  options: Options,
  styleOf: StyleOf,
  defaults: { secrets: readonly string[]; query: unknown },
): RequestOptions {
  if (kindOf(options) !== 'Object') throw new ConfigError('The options must be an object. A body goes in `{ body }`');
  const { params: values = {}, headers: given = [], body: value, form, ...rest } = options;
  const ownSecrets = Array.isArray(rest.secrets) ? rest.secrets.map(String) : [];
  const known = [...defaults.secrets, ...ownSecrets];
  const { url, params, secrets: inPath } = locate(path, values, styleOf, known);

  const givenHeaders = pairsOf(given);
  const headers = writeHeaders(givenHeaders, styleOf);
  const ownType = headers.find(([name]) => name.toLowerCase() === 'content-type')?.[1] as string | undefined;
  const { body, type } = writeBody(value, form, ownType ?? '', styleOf);
  if (ownType === undefined && type !== undefined) headers.push(['content-type', type]);

  const inQuery = [defaults.query, rest.query].flatMap((query) => entriesOf(query) ?? []);
  const inForm = type === undefined ? [] : (entriesOf(form ?? value) ?? []);
  const secrets = [
    ...inPath,
    ...secretHolders(inQuery, (name) => styleOf('query', name), known),
    ...secretHolders(givenHeaders, (name) => styleOf('header', name), known),
    ...secretHolders(inForm, (name) => styleOf('form', name), known),
  ];
  if (secrets.length > 0) rest.secrets = [...ownSecrets, ...secrets];
  return { ...rest, method, url, params, headers, body } as RequestOptions;
}
